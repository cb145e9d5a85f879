package org.lelang.circuit.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.SourceText;
import org.lelang.circuit.exchange.BlifModel.Cover;
import org.lelang.circuit.exchange.BlifModel.Latch;
import org.lelang.circuit.exchange.BlifModel.Subcircuit;
import org.lelang.circuit.exchange.BlifModel.Word;

/** A use of one of Yosys's one-bit cells, which its BLIF files name without defining. */
final class YosysCell {
    /** For each gate its input pins, a letter each, then the rows where its output is 1. */
    private static final Map<String, String> GATES = Map.ofEntries(
            Map.entry("$_BUF_", "A 1"),
            Map.entry("$_NOT_", "A 0"),
            Map.entry("$_AND_", "AB 11"),
            Map.entry("$_NAND_", "AB 0- -0"),
            Map.entry("$_OR_", "AB 1- -1"),
            Map.entry("$_NOR_", "AB 00"),
            Map.entry("$_XOR_", "AB 10 01"),
            Map.entry("$_XNOR_", "AB 00 11"),
            Map.entry("$_ANDNOT_", "AB 10"),
            Map.entry("$_ORNOT_", "AB 1- -0"),
            Map.entry("$_AOI3_", "ABC 0-0 -00"),
            Map.entry("$_OAI3_", "ABC 00- --0"),
            Map.entry("$_AOI4_", "ABCD 0-0- 0--0 -00- -0-0"),
            Map.entry("$_OAI4_", "ABCD 00-- --00"),
            Map.entry("$_NMUX_", "ABS 0-0 -01"),
            Map.entry("$_MUX_", multiplexer(1)),
            Map.entry("$_MUX4_", multiplexer(2)),
            Map.entry("$_MUX8_", multiplexer(3)),
            Map.entry("$_MUX16_", multiplexer(4)));
    /** The letters give the clock's edge, then the reset's level and value, then the enable's level. */
    private static final Pattern SYNCHRONOUS =
            Pattern.compile("\\$_(?=FF_$|DFF_._|DFFE_.._|SDFF_..\\d_|SDFFC?E_..\\d._)(?<kind>[A-Z]+)_"
                    + "(?:(?<edge>[NP])(?:(?<reset>[NP])(?<value>[01]))?(?<enable>[NP])?_)?");

    private static final Pattern ASYNCHRONOUS =
            Pattern.compile("\\$_(DFFE?_[NP]{2}[01][NP]?|(DFFSRE?|ALDFFE?|DLATCH|DLATCHSR|SR)_[NP01]+)_");

    private final SourceText source;
    private final Word name;
    private final Map<String, Word> unread = new HashMap<>();
    private final BlifModel logic;

    private YosysCell(SourceText source, Word name) {
        this.source = source;
        this.name = name;
        logic = new BlifModel(name);
    }

    /** The covers and the latch that a subcircuit stands for, on its caller's signals; nothing if it is no cell. */
    static Optional<BlifModel> expand(SourceText source, Subcircuit use) {
        Word name = use.model();
        if (ASYNCHRONOUS.matcher(name.text()).matches()) {
            throw name.fault(
                    source,
                    Code.SYNTAX,
                    name.text() + " is an asynchronous cell of Yosys: it changes between the edges of the clock."
                            + " Make it synchronous in the design, or with Yosys's async2sync");
        }
        String gate = GATES.get(name.text());
        Matcher flipFlop = SYNCHRONOUS.matcher(name.text());
        if (gate == null && !flipFlop.matches()) {
            return Optional.empty();
        }
        YosysCell cell = new YosysCell(source, name);
        for (int i = 0; i < use.formals().size(); i++) {
            Word formal = use.formals().get(i);
            if (cell.unread.put(formal.text(), use.actuals().get(i)) != null) {
                throw formal.fault(source, Code.DUPLICATE, formal.text() + " is connected twice");
            }
        }
        if (gate == null) {
            cell.flipFlop(flipFlop);
        } else {
            cell.gate(List.of(gate.split(" ")));
        }
        for (Word formal : use.formals()) {
            if (cell.unread.containsKey(formal.text())) {
                throw formal.fault(source, Code.UNKNOWN_SIGNAL, name.text() + " has no signal " + formal.text());
            }
        }
        return Optional.of(cell.logic);
    }

    private static String multiplexer(int selectors) {
        int ways = 1 << selectors;
        List<String> words =
                new ArrayList<>(List.of("ABCDEFGHIJKLMNOP".substring(0, ways) + "STUV".substring(0, selectors)));
        IntStream.range(0, ways)
                .forEach(way -> words.add("-".repeat(way) + "1" + "-".repeat(ways - 1 - way)
                        + new StringBuilder(Integer.toBinaryString(ways + way).substring(1)).reverse()));
        return String.join(" ", words);
    }

    private void gate(List<String> words) {
        List<Word> inputs = Stream.of(words.get(0).split("")).map(this::pin).toList();
        logic.covers().add(new Cover(inputs, pin("Y"), words.subList(1, words.size()), true));
    }

    private void flipFlop(Matcher type) {
        Word stored = pin("Q");
        Word next = pin("D");
        boolean resetsOnlyIfEnabled = "SDFFCE".equals(type.group("kind"));
        next = resetsOnlyIfEnabled
                ? enabled(type, reset(type, next), stored)
                : reset(type, enabled(type, next, stored));
        Optional<Word> clock = type.group("edge") == null ? Optional.empty() : Optional.of(pin("C"));
        logic.latches().add(new Latch(next, stored, clock, false));
    }

    private Word enabled(Matcher type, Word value, Word stored) {
        if (type.group("enable") == null) {
            return value;
        }
        boolean high = "P".equals(type.group("enable"));
        return inner(List.of(pin("E"), high ? value : stored, high ? stored : value), List.of("11-", "0-1"), true);
    }

    private Word reset(Matcher type, Word value) {
        if (type.group("reset") == null) {
            return value;
        }
        String idle = "P".equals(type.group("reset")) ? "0" : "1";
        boolean clears = "0".equals(type.group("value"));
        return inner(List.of(pin("R"), value), List.of(idle + (clears ? "1" : "0")), clears);
    }

    /** A signal within the cell. No word of a file has a space. */
    private Word inner(List<Word> inputs, List<String> rows, boolean onSet) {
        Word output = new Word(name.offset() + " " + logic.covers().size(), name.offset());
        logic.covers().add(new Cover(inputs, output, rows, onSet));
        return output;
    }

    private Word pin(String formal) {
        Word actual = unread.remove(formal);
        if (actual == null) {
            throw name.fault(source, Code.UNBOUND_SIGNAL, "nothing is connected to " + formal + " of " + name.text());
        }
        return actual;
    }
}
