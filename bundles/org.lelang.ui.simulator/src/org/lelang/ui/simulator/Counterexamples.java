package org.lelang.ui.simulator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.closed.Circuit;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Linked;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.run.Simulation;
import org.lelang.ui.simulator.session.Reloader;
import org.lelang.ui.simulator.session.Simulator;

/** Opens a run that verification found, in the Simulation perspective, at its last instant. Any thread may call it. */
public final class Counterexamples {
    private Counterexamples() {}

    /**
     * Shows a program with its sources and locals, and follows their edits. If it has a live causality cycle, the
     * instant that meets it is the last, and shows the undecided signals as ⊥.
     *
     * @param title what the run shows, such as "Alarm is emitted"
     * @param instants the inputs present in each, numbered as the program's interface lists them
     */
    public static void open(String title, Linked program, List<BitSet> instants) {
        Path source = program.module().source();
        Optional<Reloader.Source> followed = Files.isRegularFile(source)
                ? Optional.of(
                        new Reloader.Source(source, Optional.of(program.module().name()), true))
                : Optional.empty();
        open(title, Loaded.of(program), instants, followed);
    }

    /** The same for a circuit, such as a program composed with an observer. It shows inputs and outputs only. */
    public static void open(String title, Circuit program, List<BitSet> instants) {
        open(title, Loaded.of(program), instants, Optional.empty());
    }

    private static void open(String title, Loaded program, List<BitSet> instants, Optional<Reloader.Source> source) {
        Job.create("Replaying: " + title, monitor -> {
                    try {
                        Simulation run = Simulation.of(program.model(), instants);
                        Simulator.later(simulator -> simulator.start(
                                title, run, source.map(followed -> new Reloader(followed, new Compiler(), program))));
                        return Status.OK_STATUS;
                    } catch (DiagnosticException limit) {
                        return Status.error(limit.diagnostic().message());
                    }
                })
                .schedule();
    }
}
