package org.lelang.simulation.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;

/** Runs each trace on the program beside it, loading each program once. */
public final class TestRunner {
    /**
     * A program to test.
     *
     * @param judged what must give the outputs expected
     */
    public record Subject(Loaded program, Reactor judged) {
        /** Judges the circuit that back ends get. */
        public Subject(Loaded program) {
            this(program, new Machine(program.circuit()));
        }
    }

    /** How a front finds and compiles a program. */
    @FunctionalInterface
    public interface Loader {
        Subject load(Path program) throws CannotRun;
    }

    private final Loader loader;
    private final CodeUnderTest code;
    private final Optional<Coverage> coverage;
    private final Progress progress;
    private final Consumer<TestResult> results;

    /** Takes where to add what the traces run, if that is wanted, and who gets each result as soon as it is known. */
    public TestRunner(Loader loader, Optional<Coverage> coverage, Progress progress, Consumer<TestResult> results) {
        this(loader, CodeUnderTest.NONE, coverage, progress, results);
    }

    /** Judges this code in the program's place. Coverage, and the places of faults, still come from the program. */
    public TestRunner(
            Loader loader,
            CodeUnderTest code,
            Optional<Coverage> coverage,
            Progress progress,
            Consumer<TestResult> results) {
        this.code = code;
        this.loader = loader;
        this.coverage = coverage;
        this.progress = progress;
        this.results = results;
    }

    /** Says that a trace has no program. */
    public static String orphan(Path trace) {
        return "there is no " + FileNames.name(trace).split("\\.", -1)[0] + ".le beside it";
    }

    /** Reads a trace of a program. */
    public static List<TraceStep> read(Path trace, ModuleInterface signals) throws CannotRun {
        try {
            return TraceParser.parse(SourceText.read(trace), signals);
        } catch (IOException failure) {
            throw CannotRun.reading(trace, failure);
        } catch (DiagnosticException fault) {
            throw new CannotRun("it cannot be read as a trace of " + signals.name(), List.of(fault.diagnostic()));
        }
    }

    /** Throws {@link CancellationException} if the progress is cancelled. */
    public void run(List<Path> traces) {
        Map<Path, List<Path>> tracesByProgram = new LinkedHashMap<>();
        for (Path trace : traces) {
            Traces.programOf(trace)
                    .ifPresentOrElse(
                            program -> tracesByProgram
                                    .computeIfAbsent(program, first -> new ArrayList<>())
                                    .add(trace),
                            () -> results.accept(TestResult.unrunnable(trace, orphan(trace), List.of())));
        }
        tracesByProgram.forEach(this::run);
    }

    private void run(Path program, List<Path> traces) {
        try {
            Subject subject = loader.load(program);
            Optional<Coverage.Meter> meter =
                    coverage.map(covered -> covered.meter(subject.program().model()));
            try (BuiltCode built = new BuiltCode(subject.judged().signals(), progress)) {
                built.build(code, subject.program());
                for (Path trace : traces) {
                    progress.checkCancelled();
                    progress.report("Testing " + FileNames.name(trace));
                    results.accept(replay(subject.judged(), built, trace, meter));
                }
            }
        } catch (CannotRun refused) {
            refuse(
                    traces,
                    refused.errors().isEmpty() ? refused.reason() : "its program cannot be run",
                    refused.errors());
        } catch (DiagnosticException limit) {
            refuse(traces, "its program cannot be run", List.of(limit.diagnostic()));
        }
    }

    private void refuse(List<Path> traces, String reason, List<Diagnostic> errors) {
        traces.forEach(trace -> results.accept(TestResult.unrunnable(trace, reason, errors)));
    }

    private TestResult replay(Reactor judged, BuiltCode built, Path trace, Optional<Coverage.Meter> meter) {
        try {
            List<TraceStep> steps = read(trace, judged.signals());
            if (steps.stream().noneMatch(TraceStep.Instant.class::isInstance)) {
                return TestResult.unrunnable(trace, "it has no instant, so it tests nothing", List.of());
            }
            IncidentLog log = new IncidentLog();
            Optional<Traces.Mismatch> mismatch = Traces.replay(judged, steps, number -> {
                progress.checkCancelled();
                log.add(number, judged.incidents());
            });
            int run = mismatch.map(found -> steps.indexOf(found.instant()) + 1).orElse(steps.size());
            meter.ifPresent(counting -> counting.run(steps.subList(0, run), progress));
            Optional<BuiltCode.Failure> failure = code.targets().isEmpty()
                    ? mismatch.map(found -> new BuiltCode.Failure(
                            found.describe(judged.signals()),
                            found.instant().location().line()))
                    : built.replay(steps);
            return new TestResult(
                    trace,
                    failure.map(BuiltCode.Failure::reason),
                    failure.map(BuiltCode.Failure::line).orElse(0),
                    List.of(),
                    log.take());
        } catch (CannotRun unreadable) {
            return TestResult.unrunnable(trace, unreadable.reason(), unreadable.errors());
        }
    }
}
