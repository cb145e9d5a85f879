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

    private static final Pattern SUFFIXES =
            Pattern.compile("(?:\\h*+\\[(?<index>[\\w\\h-]*+)])?(?:\\h*+\\((?<value>[^();%]*+)\\))?");
    private static final Pattern OTHER = Pattern.compile("![A-Za-z]*|[^\\s\\h,\\uFEFF]", Pattern.DOTALL);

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
        boolean mayHaveSuffix = text.indexOf('(') >= 0 || text.indexOf('[') >= 0;
        for (int from = 0, to; from < text.length() && text.charAt(from) != '%'; from = Math.max(to, from + 1)) {
            int nameEnd = nameEnd(text, from);
            Matcher suffixes = nameEnd > from && mayHaveSuffix ? matchAt(SUFFIXES, text, nameEnd) : null;
            to = suffixes != null ? suffixes.end() : nameEnd > from ? nameEnd : otherEnd(text, from);
            if (to == from) {
                continue;
            }
            Location here = new Location(file, offset + from, to - from, line, from + 1);
            start = start == null ? here : start;
            last = here;
            if (text.charAt(from) == ';') {
                end(steps);
                continue;
            }
            try {
                read(text.substring(from, to), text.substring(from, nameEnd), suffixes, here);
            } catch (DiagnosticException fault) {
                clear();
                throw fault;
            }
        }
    }

    /** Patterns are too slow for the tokens that fill a long trace. */
    private static int nameEnd(String text, int from) {
        int end = from;
        while (end < text.length()
                && text.charAt(end) <= 'z'
                && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        return end;
    }

    /** The end of a token that is no name, or {@code from} at a separator. */
    private static int otherEnd(String text, int from) {
        if (text.charAt(from) == ' ' || text.charAt(from) == ';') {
            return text.charAt(from) == ' ' ? from : from + 1;
        } else if (text.startsWith("=>", from)) {
            return from + 2;
        }
        Matcher other = matchAt(OTHER, text, from);
        return other == null ? from : other.end();
    }

    private static @Nullable Matcher matchAt(Pattern pattern, String text, int from) {
        Matcher matcher = pattern.matcher(text).region(from, text.length());
        return matcher.lookingAt() ? matcher : null;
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

    private void read(String word, String name, @Nullable Matcher suffixes, Location here) {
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
        } else if (name.isEmpty()) {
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
                    .add(
                            name,
                            suffixes == null ? null : suffixes.group("index"),
                            suffixes == null ? null : suffixes.group("value"),
                            here);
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
