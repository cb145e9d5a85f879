package org.lelang.verify.safety;

import java.io.File;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.ToolRun;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.exchange.AigerWriter;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;

/** Hands a problem to ABC's {@code pdr}, as an AIGER file, and reads back its verdict and its counterexample. */
public final class Abc {
    private static final List<String> NAMES = List.of("berkeley-abc", "abc", "yosys-abc", "abc.exe");
    private static final String SCRIPT = "read_aiger problem.aig; pdr -q; write_cex -n found.cex";
    private static final Pattern FAILING_FRAME = Pattern.compile("was asserted in frame (\\d+)");
    private static final Pattern TRUE_INPUT = Pattern.compile("\\bi(\\d+)@(\\d+)=1");

    private Abc() {}

    public static boolean isInstalled() {
        return ToolRun.find(NAMES).isPresent();
    }

    static Outcome decide(Circuit circuit, Deadline deadline) {
        Optional<File> abc = ToolRun.find(NAMES);
        if (abc.isEmpty()) {
            return new Outcome.Unknown("ABC is not on the PATH");
        }
        try (ToolRun tool = new ToolRun()) {
            tool.write("problem.aig", AigerWriter.write(plain(circuit), "le verify"));
            deadline.report("Waiting for ABC");
            String log = tool.run(List.of(abc.get().getAbsolutePath(), "-s", "-c", SCRIPT), deadline::check);
            return read(log, tool, circuit.inputCount());
        } catch (IOException failure) {
            return new Outcome.Unknown("ABC could not be run: " + FileNames.reason(failure));
        }
    }

    /** The same problem as {@code pdr} wants it: registers that start at 0, and at least one register and one input. */
    private static Circuit plain(Circuit circuit) {
        CircuitBuilder plain = new CircuitBuilder(
                "problem",
                IntStream.rangeClosed(0, circuit.inputCount())
                        .mapToObj(i -> "i" + i)
                        .toList());
        int[] map = new int[circuit.size()];
        IntStream.range(0, circuit.inputCount()).forEach(input -> map[circuit.inputWire(input)] = plain.input(input));
        for (int register = 0; register < circuit.registerCount(); register++) {
            map[circuit.registerWire(register)] = Literal.negateIf(plain.addRegister(false), circuit.initial(register));
        }
        plain.setNext(plain.addRegister(false), plain.input(circuit.inputCount()));
        plain.copyGates(circuit, map);
        for (int register = 0; register < circuit.registerCount(); register++) {
            int next = Literal.negateIf(Literal.map(circuit.next(register), map), circuit.initial(register));
            plain.setNext(map[circuit.registerWire(register)], next);
        }
        plain.addOutput("bad", Literal.map(circuit.output(0), map));
        return plain.build();
    }

    private static Outcome read(String log, ToolRun tool, int inputCount) throws IOException {
        if (log.contains("Property proved")) {
            return new Outcome.Proved("ABC's pdr");
        }
        Matcher frame = FAILING_FRAME.matcher(log);
        if (!frame.find()) {
            return new Outcome.Unknown(
                    "ABC gave no verdict: " + log.strip().lines().reduce("", (earlier, later) -> later));
        }
        List<BitSet> inputs = Stream.generate(BitSet::new)
                .limit(Integer.parseInt(frame.group(1)) + 1L)
                .toList();
        TRUE_INPUT.matcher(tool.read("found.cex")).results().forEach(bit -> inputs.get(Integer.parseInt(bit.group(2)))
                .set(Integer.parseInt(bit.group(1))));
        inputs.forEach(instant -> instant.clear(inputCount));
        return new Outcome.Violated(inputs);
    }
}
