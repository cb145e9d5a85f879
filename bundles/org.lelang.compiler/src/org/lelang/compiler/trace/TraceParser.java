package org.lelang.compiler.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.circuit.module.ModuleInterface;

/** Reads a trace a line at a time, so that each instant can be answered before the next is typed. */
public final class TraceParser {
    /** The most that {@code !repeat} takes. */
    public static final int MOST_REPEATS = 1_000_000_000;

    private static final String INDEX = "(?:\\h*+\\[(?<index>[\\w\\h-]*+)])?";
    private static final String VALUE = "(?:\\h*+\\((?<value>[^();%]*+)\\))?";
    private static final Pattern TOKEN =
            Pattern.compile("%.*|=>|![A-Za-z]*|(?<name>\\w+)" + INDEX + VALUE + "|[^\\s\\h,\\uFEFF]", Pattern.DOTALL);

    /** What is being read. */
    private enum Part {
        INPUTS,
        OUTPUTS,
        RESET,
        COUNT,
        AFTER_COUNT
    }

    private final Path file;
    private final SideReader inputs;
    private final SideReader outputs;
    private int line;

    private @Nullable Location start;
    private @Nullable Location last;
    private Part part = Part.INPUTS;

    /** The {@code !repeat} that waits for its instant. */
    private @Nullable Location repeat;

    private int times = 1;

    public TraceParser(Path file, ModuleInterface signals) {
        this.file = file;
        inputs = new SideReader(signals, true);
        outputs = new SideReader(signals, false);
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
                try {
                    read(token, here);
                } catch (DiagnosticException fault) {
                    clear();
                    throw fault;
                }
            }
        }
    }

    /** Ends the step under way, if there is one, as a semicolon would. */
    public void end(Consumer<TraceStep> steps) {
        Location at = start;
        if (at == null) {
            return;
        } else if (part == Part.COUNT) {
            clear();
            throw noCount(at);
        } else if (part == Part.AFTER_COUNT) {
            int count = times;
            clear();
            repeat = at;
            times = count;
            return;
        }
        TraceStep step = part == Part.RESET
                ? new TraceStep.Reset(at)
                : new TraceStep.Instant(
                        at,
                        inputs.take(),
                        part == Part.OUTPUTS ? Optional.of(outputs.take()) : Optional.empty(),
                        times);
        boolean happens = times > 0;
        clear();
        if (happens) {
            steps.accept(step);
        }
    }

    /** Throws if the text stopped in the middle of a step. */
    public void finish() {
        if (last != null) {
            throw new DiagnosticException(Code.SYNTAX, last, "';' is missing at the end of the last instant");
        } else if (repeat != null) {
            throw nothingToRepeat(repeat);
        }
    }

    private void read(Matcher token, Location here) {
        String word = token.group();
        boolean isCommand = word.equals("!reset") || word.equals("!repeat");
        if (part == Part.RESET || part == Part.AFTER_COUNT) {
            throw new DiagnosticException(
                    Code.SYNTAX,
                    here,
                    "';' is missing after " + (part == Part.RESET ? "'!reset'" : "the count of '!repeat'"));
        } else if (part == Part.COUNT) {
            times = count(word, here);
            part = Part.AFTER_COUNT;
        } else if (isCommand && here.equals(start)) {
            if (repeat != null) {
                throw nothingToRepeat(repeat);
            }
            part = word.equals("!reset") ? Part.RESET : Part.COUNT;
        } else if (word.equals("=>") && part == Part.INPUTS) {
            part = Part.OUTPUTS;
        } else if (word.equals("=>") || isCommand) {
            throw new DiagnosticException(Code.SYNTAX, here, "';' is missing before this: each instant ends with one");
        } else if (token.group("name") == null) {
            String shown = Character.isISOControl(word.charAt(0)) ? "a control character" : "'" + word + "'";
            throw new DiagnosticException(
                    Code.SYNTAX,
                    here,
                    shown
                            + ("()[]=".contains(word)
                                    ? " has no meaning here;"
                                            + " a signal reads 'S', 'S(VALUE)' or 'S[INDEX](VALUE)', on one line"
                                    : " has no meaning in a trace, which holds 'INPUTS => OUTPUTS ;',"
                                            + " '!reset;', '!repeat COUNT;' and '%' comments"));
        } else {
            (part == Part.INPUTS ? inputs : outputs)
                    .add(token.group("name"), token.group("index"), token.group("value"), here);
        }
    }

    private static int count(String word, Location here) {
        if (!word.matches("\\d+")) {
            throw noCount(here);
        } else if (Double.parseDouble(word) > MOST_REPEATS) {
            throw new DiagnosticException(
                    Code.LIMIT,
                    here,
                    String.format(Locale.ROOT, "'!repeat' takes at most %,d; write several", MOST_REPEATS));
        }
        return Integer.parseInt(word);
    }

    private static DiagnosticException noCount(Location here) {
        return new DiagnosticException(Code.SYNTAX, here, "'!repeat' needs a count in digits, as in '!repeat 500;'");
    }

    private static DiagnosticException nothingToRepeat(Location repeat) {
        return new DiagnosticException(Code.SYNTAX, repeat, "'!repeat' must be followed by the instant to repeat");
    }

    private void clear() {
        start = null;
        last = null;
        part = Part.INPUTS;
        repeat = null;
        times = 1;
        inputs.take();
        outputs.take();
    }
}
