package org.lelang.circuit.exchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.exchange.BlifModel.Cover;
import org.lelang.circuit.exchange.BlifModel.Latch;
import org.lelang.circuit.exchange.BlifModel.Subcircuit;
import org.lelang.circuit.exchange.BlifModel.Word;

/** Reads the models of a BLIF file, without looking at what their names refer to. */
final class BlifParser {
    private static final Pattern WORD = Pattern.compile("#.*|[^\\s#]+", Pattern.DOTALL);
    private static final Pattern PLANE = Pattern.compile("[01-]*");
    private static final Set<String> LATCH_TYPES = Set.of("re", "fe", "ah", "al", "as");
    /** Timing, area and annotations, which do not change the logic. */
    private static final Pattern IGNORED = Pattern.compile("\\.(default_\\w+|area|delay|wire_load_slope|wire"
            + "|input_arrival|output_required|input_drive|output_load|max_input_load|and_gate_delay|cycle|clock_event"
            + "|latch_order|attr|attrib|param|cname)");

    private final SourceText source;
    private final Deque<List<Word>> lines = new ArrayDeque<>();

    private BlifParser(SourceText source) {
        this.source = source;
    }

    /** At least one model, in the order of the file. */
    static List<BlifModel> parse(SourceText source) {
        BlifParser parser = new BlifParser(source);
        parser.split();
        List<BlifModel> models = new ArrayList<>();
        while (!parser.lines.isEmpty()) {
            models.add(parser.model());
        }
        if (models.isEmpty()) {
            throw parser.fault(new Word("", 0), "this file holds no BLIF model");
        }
        return models;
    }

    /** Drops comments and empty lines, and joins each line that ends in a backslash to the next. */
    private void split() {
        List<Word> words = new ArrayList<>();
        for (int line = 1; line <= source.lineCount(); line++) {
            int before = words.size();
            Matcher word = WORD.matcher(source.line(line));
            while (word.find() && !word.group().startsWith("#")) {
                words.add(new Word(word.group(), source.lineStart(line) + word.start()));
            }
            if (words.size() > before && words.get(words.size() - 1).text().endsWith("\\")) {
                Word last = words.remove(words.size() - 1);
                if (last.text().length() > 1) {
                    words.add(new Word(last.text().substring(0, last.text().length() - 1), last.offset()));
                }
            } else if (!words.isEmpty()) {
                lines.add(words);
                words = new ArrayList<>();
            }
        }
        if (!words.isEmpty()) {
            lines.add(words);
        }
    }

    private BlifModel model() {
        Word name =
                new Word(FileNames.stem(source.file()), lines.element().get(0).offset());
        if (comes(".model")) {
            List<Word> line = lines.remove();
            name = line.size() > 1 ? line.get(1) : name;
        }
        BlifModel model = new BlifModel(name);
        while (!lines.isEmpty() && !comes(".model")) {
            List<Word> line = lines.remove();
            if (line.get(0).text().equals(".end")) {
                break;
            }
            command(model, line.get(0), line.subList(1, line.size()));
        }
        return model;
    }

    private boolean comes(String command) {
        return lines.element().get(0).text().equals(command);
    }

    private void command(BlifModel model, Word command, List<Word> words) {
        switch (command.text()) {
            case ".inputs" -> model.inputs().addAll(words);
            case ".outputs" -> model.outputs().addAll(words);
            case ".clock" -> model.clocks().addAll(words);
            case ".names" -> model.covers().add(cover(command, words));
            case ".latch" -> model.latches().add(latch(command, words));
            case ".subckt" -> model.subcircuits().add(subcircuit(command, words));
            case ".gate" -> {
                require(
                        !words.isEmpty() && words.get(0).text().startsWith("$_"),
                        command,
                        ".gate is not supported: write the logic with .names, .latch and .subckt");
                model.subcircuits().add(subcircuit(command, words));
            }
            case ".conn", ".barbuf" -> {
                require(words.size() == 2, command, command.text() + " takes two signals");
                model.covers().add(Cover.buffer(words.get(0), words.get(1)));
            }
            case ".exdc" -> {
                while (!lines.isEmpty() && !comes(".end") && !comes(".model")) {
                    lines.remove();
                }
            }
            case ".blackbox" -> model.blackboxes().add(command);
            default ->
                require(
                        IGNORED.matcher(command.text()).matches(),
                        command,
                        command.text().startsWith(".")
                                ? command.text() + " is not supported: write the logic with .names, .latch and .subckt"
                                : "a BLIF command such as .model or .names is expected here");
        }
    }

    private Cover cover(Word command, List<Word> words) {
        require(!words.isEmpty(), command, ".names needs an output");
        int width = words.size() - 1;
        List<String> rows = new ArrayList<>();
        boolean onSet = true;
        while (!lines.isEmpty() && !lines.element().get(0).text().startsWith(".")) {
            List<Word> line = lines.remove();
            String row = line.stream().map(Word::text).collect(Collectors.joining());
            require(
                    row.length() == width + 1 && PLANE.matcher(row).matches() && !row.endsWith("-"),
                    line.get(0),
                    "a row of " + words.get(width).text() + " has " + Words.count(width, "character")
                            + " out of 0, 1 and -, then 0 or 1");
            require(
                    rows.isEmpty() || onSet == row.endsWith("1"),
                    line.get(0),
                    "the rows of " + words.get(width).text() + " must all end in 1, or all in 0");
            onSet = row.endsWith("1");
            rows.add(row.substring(0, width));
        }
        return new Cover(words.subList(0, width), words.get(width), rows, onSet);
    }

    private Latch latch(Word command, List<Word> words) {
        require(words.size() >= 2 && words.size() <= 5, command, "write .latch INPUT OUTPUT [TYPE CLOCK] [INITIAL]");
        Optional<Word> clock = Optional.empty();
        if (words.size() >= 4) {
            require(LATCH_TYPES.contains(words.get(2).text()), words.get(2), "a latch's type is re, fe, ah, al or as");
            clock = Optional.of(words.get(3)).filter(word -> !word.text().equals("NIL"));
        }
        Word initial = words.size() % 2 == 1 ? words.get(words.size() - 1) : new Word("3", command.offset());
        require(initial.text().matches("[0-3]"), initial, "a latch's initial value is 0, 1, 2 or 3");
        return new Latch(words.get(0), words.get(1), clock, initial.text().equals("1"));
    }

    private Subcircuit subcircuit(Word command, List<Word> words) {
        require(!words.isEmpty(), command, ".subckt needs a model's name");
        List<Word> formals = new ArrayList<>();
        List<Word> actuals = new ArrayList<>();
        for (Word word : words.subList(1, words.size())) {
            int sign = word.text().indexOf('=');
            require(sign > 0 && sign < word.text().length() - 1, word, "write a connection as FORMAL=ACTUAL");
            formals.add(new Word(word.text().substring(0, sign), word.offset()));
            actuals.add(new Word(word.text().substring(sign + 1), word.offset() + sign + 1));
        }
        return new Subcircuit(words.get(0), formals, actuals);
    }

    private void require(boolean holds, Word place, String message) {
        if (!holds) {
            throw fault(place, message);
        }
    }

    private DiagnosticException fault(Word place, String message) {
        return place.fault(source, Code.SYNTAX, message);
    }
}
