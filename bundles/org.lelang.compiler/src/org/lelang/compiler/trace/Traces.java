package org.lelang.compiler.trace;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.lelang.base.DeepStack;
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
    public record Mismatch(TraceStep.Instant instant, long number, TraceSide expected, TraceSide actual) {
        public String describe(ModuleInterface signals) {
            return "instant " + number + ", with " + orNothing(instant.given().words(signals, false), "no input")
                    + ": expected " + orNothing(expected.words(signals, true), "no output") + ", but got "
                    + orNothing(actual.words(signals, true), "no output");
        }
    }

    private Traces() {}

    /** One instant of a program without values, as {@code A B => O ;}. */
    public static String line(ModuleInterface signals, BitSet inputs, BitSet outputs) {
        return line(signals, TraceSide.pure(inputs), TraceSide.pure(outputs));
    }

    /** One instant, as {@code A T(21) => O ;}. */
    public static String line(ModuleInterface signals, TraceSide inputs, TraceSide outputs) {
        StringBuilder line = new StringBuilder();
        inputs.words(signals, false).forEach(input -> line.append(input).append(' '));
        line.append("=> ");
        outputs.words(signals, true).forEach(output -> line.append(output).append(' '));
        return line.append(';').toString();
    }

    /** The line that makes the next instant happen so many times. */
    public static String repeat(int times) {
        return "!repeat " + times + ";";
    }

    /** The trace of a program's answers to these pure inputs, from its start. */
    public static String record(Reactor program, List<BitSet> inputs) {
        return recordSides(program, inputs.stream().map(TraceSide::pure).toList());
    }

    /** The same for inputs with values. */
    public static String recordSides(Reactor program, List<TraceSide> inputs) {
        program.reset();
        return inputs.stream()
                .map(given -> line(program.signals(), given, given.playOn(program)) + "\n")
                .collect(Collectors.joining());
    }

    /** Replays a trace from the program's start, up to the first instant that differs. */
    public static Optional<Mismatch> replay(Reactor program, List<TraceStep> steps) {
        return replay(program, steps, number -> {});
    }

    /** Also tells of each instant, by its number, once the program has reacted. That may be on another thread. */
    public static Optional<Mismatch> replay(Reactor program, List<TraceStep> steps, LongConsumer afterInstant) {
        // The interpreter would otherwise take a deep stack for each instant.
        return DeepStack.call(() -> {
            program.reset();
            long number = 0;
            for (TraceStep step : steps) {
                if (!(step instanceof TraceStep.Instant instant)) {
                    program.reset();
                    number = 0;
                    continue;
                }
                for (int time = 0; time < instant.times(); time++) {
                    TraceSide actual = instant.given().playOn(program);
                    afterInstant.accept(++number);
                    if (instant.expected().isPresent()
                            && !instant.expected().get().isMetBy(actual)) {
                        return Optional.of(
                                new Mismatch(instant, number, instant.expected().get(), actual));
                    }
                }
            }
            return Optional.empty();
        });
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

    private static String orNothing(List<String> words, String nothing) {
        return words.isEmpty() ? nothing : String.join(" ", words);
    }
}
