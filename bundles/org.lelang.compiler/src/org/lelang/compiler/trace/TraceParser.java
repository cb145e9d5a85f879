package org.lelang.compiler.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;

/** Reads a trace a line at a time, so that each instant can be answered before the next is typed. */
public final class TraceParser {
    private static final Pattern TOKEN = Pattern.compile("%.*|=>|![A-Za-z]*|\\w+|[^\\s\\h,\\uFEFF]", Pattern.DOTALL);
    private static final Pattern NAME = Pattern.compile("\\w+");

    private final Path file;
    private final ModuleInterface signals;
    private final Map<String, Integer> inputNumbers;
    private final Map<String, Integer> outputNumbers;
    private int line;

    private @Nullable Location start;
    private @Nullable Location last;
    private BitSet inputs = new BitSet();
    private @Nullable BitSet outputs;
    private boolean reset;

    public TraceParser(Path file, ModuleInterface signals) {
        this.file = file;
        this.signals = signals;
        inputNumbers = numbers(signals.inputs());
        outputNumbers = numbers(signals.outputs());
    }

    /** Reads a whole trace, or throws a {@link DiagnosticException} at its first fault. */
    public static List<TraceStep> parse(SourceText trace, ModuleInterface signals) {
        TraceParser parser = new TraceParser(trace.file(), signals);
        List<TraceStep> steps = new ArrayList<>();
        for (int line = 1; line <= trace.lineCount(); line++) {
            parser.feed(trace.line(line), trace.lineStart(line), steps::add);
        }
        parser.finish();
        return steps;
    }

    /**
     * Reads the next line, which starts at this offset, and hands on each step that it completes. A fault is thrown as
     * a {@link DiagnosticException}; the step under way is then dropped, and reading may go on.
     */
    public void feed(String text, int offset, Consumer<TraceStep> steps) {
        line++;
        Matcher token = TOKEN.matcher(text);
        while (token.find() && text.charAt(token.start()) != '%') {
            Location here =
                    new Location(file, offset + token.start(), token.end() - token.start(), line, token.start() + 1);
            start = start == null ? here : start;
            last = here;
            if (token.group().equals(";")) {
                end(steps);
            } else {
                read(token.group(), here);
            }
        }
    }

    /** Ends the step under way, if there is one, as a semicolon would. */
    public void end(Consumer<TraceStep> steps) {
        if (start != null) {
            TraceStep step = reset
                    ? new TraceStep.Reset(start)
                    : new TraceStep.Instant(start, inputs, Optional.ofNullable(outputs));
            clear();
            steps.accept(step);
        }
    }

    /** Throws if the text stopped in the middle of a step. */
    public void finish() {
        if (last != null) {
            throw fault(Code.SYNTAX, last, "';' is missing at the end of the last instant");
        }
    }

    private void read(String word, Location here) {
        if (reset) {
            throw fault(Code.SYNTAX, here, "';' is missing after '!reset'");
        } else if (word.equals("!reset") && here.equals(start)) {
            reset = true;
        } else if (word.equals("=>") && outputs == null) {
            outputs = new BitSet();
        } else if (word.equals("=>") || word.equals("!reset")) {
            throw fault(Code.SYNTAX, here, "';' is missing before this: each instant ends with one");
        } else if (!NAME.matcher(word).matches()) {
            String shown = Character.isISOControl(word.charAt(0)) ? "a control character" : "'" + word + "'";
            throw fault(
                    Code.SYNTAX,
                    here,
                    shown + " has no meaning in a trace, which holds 'INPUTS => OUTPUTS ;', '!reset;'"
                            + " and '%' comments");
        } else if (outputs == null) {
            inputs.set(number(word, here, true));
        } else {
            outputs.set(number(word, here, false));
        }
    }

    private int number(String name, Location here, boolean input) {
        Integer number = (input ? inputNumbers : outputNumbers).get(name);
        if (number != null) {
            return number;
        }
        String kind = input ? "input" : "output";
        List<String> known = input ? signals.inputs() : signals.outputs();
        String advice = (input ? outputNumbers : inputNumbers).containsKey(name)
                ? input
                        ? "; it is an output, so it belongs after '=>'"
                        : "; it is an input, so it belongs before '=>', or a ';' is missing"
                : Words.suggest(name, known, known.isEmpty() ? "" : "; its " + kind + "s are " + Words.list(known));
        throw fault(Code.UNKNOWN_SIGNAL, here, signals.name() + " has no " + kind + " " + name + advice);
    }

    private DiagnosticException fault(Code code, Location here, String message) {
        clear();
        return new DiagnosticException(code, here, message);
    }

    private void clear() {
        start = null;
        last = null;
        inputs = new BitSet();
        outputs = null;
        reset = false;
    }

    private static Map<String, Integer> numbers(List<String> names) {
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        return numbers;
    }
}
