package org.lelang.simulation.testing;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lelang.backends.Target;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.tools.Toolchain;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Progress;
import org.lelang.base.ToolRun;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;

/** A program's generated code, built with the user's tools in temporary folders that go when this is closed. */
final class BuiltCode implements Closeable {
    /** Why a trace failed, and at which line of it, or 0. */
    record Failure(String reason, int line) {}

    private record Driver(Target target, ToolRun run, List<String> command) {}

    private final ModuleInterface signals;
    private final Progress progress;
    private final List<ToolRun> runs = new ArrayList<>();
    private final List<Driver> drivers = new ArrayList<>();

    BuiltCode(ModuleInterface signals, Progress progress) {
        this.signals = signals;
        this.progress = progress;
    }

    /** Throws a {@link DiagnosticException} at a limit of a target. */
    void build(CodeUnderTest code, Loaded program) throws CannotRun {
        if (code.targets().isEmpty()) {
            return;
        }
        Job job = code.job(program);
        for (Target target : code.targets()) {
            progress.report("Building " + signals.name() + " for " + target.id());
            List<GeneratedFile> files = target.generate(job);
            try {
                ToolRun run = new ToolRun();
                runs.add(run);
                drivers.add(new Driver(
                        target,
                        run,
                        target.toolchain().orElseThrow().prepare(run, files, job, progress::checkCancelled)));
            } catch (IOException failure) {
                throw new CannotRun("in " + target.id() + ", " + failure.getMessage());
            }
        }
    }

    /** Runs a trace on each target. Those that fail alike share their reason. */
    Optional<Failure> replay(List<TraceStep> steps) {
        Map<Failure, List<String>> failed = new LinkedHashMap<>();
        for (Driver driver : drivers) {
            replay(driver, steps).ifPresent(failure -> failed.computeIfAbsent(failure, first -> new ArrayList<>())
                    .add(driver.target().id()));
        }
        String reasons = failed.entrySet().stream()
                .map(each -> each.getKey().reason() + " (in " + Words.list(each.getValue()) + ")")
                .collect(Collectors.joining("; "));
        return failed.keySet().stream().findFirst().map(first -> new Failure(reasons, first.line()));
    }

    @Override
    public void close() {
        runs.forEach(ToolRun::close);
    }

    private Optional<Failure> replay(Driver driver, List<TraceStep> steps) {
        ToolRun run = driver.run();
        try {
            run.write(Toolchain.INPUTS, inputs(steps).getBytes(StandardCharsets.UTF_8));
            try (BufferedReader printed = run.stream(driver.command())) {
                DriverOutput answers = new DriverOutput(signals, printed);
                Optional<Traces.Mismatch> mismatch;
                try {
                    mismatch = Traces.replay(answers, steps, number -> progress.checkCancelled());
                } catch (DriverOutput.Ended early) {
                    return Optional.of(stopped(answers.rest() + run.finish(progress::checkCancelled)));
                }
                if (mismatch.isPresent()) {
                    return mismatch.map(found -> new Failure(
                            found.describe(signals), found.instant().location().line()));
                }
                String rest = answers.rest() + run.finish(progress::checkCancelled);
                return run.succeeded() ? Optional.empty() : Optional.of(stopped(rest));
            }
        } catch (IOException | DiagnosticException failure) {
            return Optional.of(new Failure("the code cannot be run: " + failure.getMessage(), 0));
        }
    }

    private static Failure stopped(String printed) {
        return new Failure("the code stopped with an error" + Toolchain.excerpt(printed), 0);
    }

    /** The trace in its plainest form, which every driver reads, and without the outputs. */
    private String inputs(List<TraceStep> steps) {
        StringBuilder text = new StringBuilder();
        for (TraceStep step : steps) {
            if (step instanceof TraceStep.Instant instant) {
                text.append(instant.times() == 1 ? "" : Traces.repeat(instant.times()) + "\n");
                text.append(String.join(" ", instant.given().words(signals, false)))
                        .append(";\n");
            } else {
                text.append(Traces.RESET).append('\n');
            }
        }
        return text.toString();
    }
}
