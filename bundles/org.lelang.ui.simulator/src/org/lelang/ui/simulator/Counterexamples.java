package org.lelang.ui.simulator;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.lelang.base.DiagnosticException;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Notice;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.simulator.session.Reloader;
import org.lelang.ui.simulator.session.Simulated;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.workspace.OpenSources;

/** Opens a run that verification found, in the Simulation perspective, at its last instant. Any thread may call it. */
public final class Counterexamples {
    private Counterexamples() {}

    /**
     * Shows a program as verification read it, and follows its edits from then on. If it has a live causality cycle,
     * the instant that meets it is the last, and shows the undecided signals as ⊥.
     *
     * @param instants the inputs of each, numbered as the program's interface lists them
     * @param finding what the run shows, such as "Alarm is present in instant 3", if it does not say so itself
     */
    public static void open(
            Simulated source,
            Loaded program,
            List<SavedTexts> read,
            List<TraceSide> instants,
            Optional<String> finding) {
        Job.create("Replaying " + source.title(), monitor -> {
                    try {
                        Simulation run = Simulation.ofSides(program.model(), instants);
                        Simulator.later(simulator -> simulator.start(
                                run,
                                new Reloader(source, OpenSources.newCompiler(), program, read),
                                finding.map(text -> new Notice(text + ".", true, instants.size()))));
                        return Status.OK_STATUS;
                    } catch (DiagnosticException limit) {
                        return Status.error(limit.diagnostic().message());
                    }
                })
                .schedule();
    }
}
