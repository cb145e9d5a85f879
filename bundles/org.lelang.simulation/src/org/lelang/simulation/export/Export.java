package org.lelang.simulation.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.lelang.base.AtomicFile;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.TraceWriter;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.run.Simulation;

/** Saves a whole run. That moves it, so a {@link Simulation#copy} is what to give. */
public final class Export {
    private Export() {}

    /**
     * Writes VCD if the file's name ends in {@code .vcd}, else a trace that expects the outputs of the run. Throws
     * {@link CancellationException}, leaving the file as it was, if the progress is cancelled.
     */
    public static void save(Simulation run, Path file, Progress progress) throws IOException {
        AtomicFile.write(file, bytes -> {
            if (FileNames.hasExtension(file, VcdWriter.EXTENSION)) {
                vcd(run, bytes, progress);
            } else {
                trace(run, new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8)), progress);
            }
        });
    }

    private static void trace(Simulation run, Writer out, Progress progress) throws IOException {
        ModuleInterface signals = run.model().signals();
        TraceWriter trace = new TraceWriter(out);
        for (int instant = 1; instant <= run.length(); instant++) {
            progress.checkCancelled();
            run.goTo(instant);
            if (run.isAfterReset(instant)) {
                trace.reset();
            }
            String line = Traces.line(
                    signals,
                    run.given(instant),
                    run.model().outputs(run.current().orElseThrow()));
            // An instant that a cycle leaves undecided has no outputs to expect.
            trace.instant(run.isStuck() ? line.substring(0, line.indexOf("=>")) + ";" : line);
        }
        trace.finish();
        out.flush();
    }

    private static void vcd(Simulation run, OutputStream out, Progress progress) throws IOException {
        VcdWriter vcd = new VcdWriter(run.model(), out);
        for (int instant = 1; instant <= run.length(); instant++) {
            progress.checkCancelled();
            run.goTo(instant);
            vcd.instant(run.current().orElseThrow());
        }
        vcd.finish();
    }
}
