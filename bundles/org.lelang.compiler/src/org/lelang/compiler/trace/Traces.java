package org.lelang.compiler.trace;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lelang.base.FileNames;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.exchange.BlifReader;
import org.lelang.circuit.lec.LecFile;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.parse.ParsedFile;

/** Writes traces, replays them, and pairs them with their programs. */
public final class Traces {
    public static final String EXTENSION = ".trace";
    public static final String RESET = "!reset;";

    private static final List<String> PROGRAMS = List.of(ParsedFile.EXTENSION, LecFile.EXTENSION, BlifReader.EXTENSION);

    /**
     * The first instant of a trace whose outputs are not those expected.
     *
     * @param number counted from 1, since the start or the last reset
     */
    public record Mismatch(TraceStep.Instant instant, int number, BitSet expected, BitSet actual) {
        public String describe(ModuleInterface signals) {
            return "instant " + number + ", with " + orNothing(signals.inputs(), instant.inputs(), "no input")
                    + ": expected " + orNothing(signals.outputs(), expected, "no output") + ", but got "
                    + orNothing(signals.outputs(), actual, "no output");
        }
    }

    private Traces() {}

    /** One instant, as {@code A B => O ;}. */
    public static String line(ModuleInterface signals, BitSet inputs, BitSet outputs) {
        StringBuilder line = new StringBuilder();
        inputs.stream()
                .forEach(input -> line.append(signals.inputs().get(input)).append(' '));
        line.append("=> ");
        outputs.stream()
                .forEach(output -> line.append(signals.outputs().get(output)).append(' '));
        return line.append(';').toString();
    }

    /** The trace of a program's answers to these inputs, from its start. */
    public static String record(Reactor program, List<BitSet> inputs) {
        program.reset();
        return inputs.stream()
                .map(given -> line(program.signals(), given, program.react(given)) + "\n")
                .collect(Collectors.joining());
    }

    /** Replays a trace from the program's start, up to the first instant that differs. */
    public static Optional<Mismatch> replay(Reactor program, List<TraceStep> steps) {
        program.reset();
        int number = 0;
        for (TraceStep step : steps) {
            if (step instanceof TraceStep.Instant instant) {
                number++;
                BitSet actual = program.react(instant.inputs());
                BitSet expected = instant.outputs().orElse(actual);
                if (!expected.equals(actual)) {
                    return Optional.of(new Mismatch(instant, number, expected, actual));
                }
            } else {
                program.reset();
                number = 0;
            }
        }
        return Optional.empty();
    }

    /** Whether a file is named like something that a trace can run on. */
    public static boolean isProgram(Path file) {
        return PROGRAMS.stream().anyMatch(extension -> FileNames.hasExtension(file, extension));
    }

    /** The program of {@code X.trace} or {@code X.anything.trace}: the {@code X.le} beside it, else LEC, else BLIF. */
    public static Optional<Path> programOf(Path trace) {
        for (String stem = FileNames.stem(trace);
                !stem.isEmpty();
                stem = stem.substring(0, Math.max(stem.lastIndexOf('.'), 0))) {
            for (String extension : PROGRAMS) {
                Optional<Path> program = FileNames.find(trace.resolveSibling(stem + extension));
                if (program.isPresent()) {
                    return program;
                }
            }
        }
        return Optional.empty();
    }

    private static String orNothing(List<String> names, BitSet present, String nothing) {
        return present.isEmpty()
                ? nothing
                : present.stream().mapToObj(names::get).collect(Collectors.joining(" "));
    }
}
