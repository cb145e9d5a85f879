package org.lelang.ui.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.proof.StimulusTrace;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.simulator.Counterexamples;
import org.lelang.ui.simulator.session.Simulated;
import org.lelang.verify.problem.Stimulus;

/** A program of the workspace as it was when a question read it. */
record Subject(Asked file, SavedTexts texts, Loaded loaded, Circuit circuit) {
    static boolean isProgram(IFile file) {
        return Traces.isProgram(Path.of(file.getName()));
    }

    static Subject load(Asked file, Basis basis, Progress progress) throws CannotRun {
        Path path = file.path().orElseThrow(() -> new CannotRun(file.name() + " is not on this computer's disk"));
        SavedTexts texts = basis.read(path, progress);
        Loaded loaded = new Simulated(path).loadAlone(basis.compiler(), progress, basis.names());
        try {
            return new Subject(file, texts, loaded, loaded.circuit());
        } catch (DiagnosticException limit) {
            throw new CannotRun(limit.diagnostic().message());
        }
    }

    /** Opens the simulator at the last of these instants, whose inputs are numbered as in the given interface. */
    Answer.FollowUp replay(Optional<String> finding, Stimulus run, ModuleInterface numbering) {
        Stimulus own = run.renumbered(numbering, circuit.signals());
        return new Answer.FollowUp(
                () -> "Simulate in " + file.name(),
                () -> Counterexamples.open(
                        source(Optional.empty()), loaded, List.of(texts), StimulusTrace.sides(own), finding));
    }

    /** The same, with an observer beside it. */
    Answer.FollowUp replayWith(Subject observer, String finding, Stimulus run) {
        Loaded both = Simulated.beside(loaded, observer.loaded);
        return new Answer.FollowUp(
                () -> "Simulate in " + file.name() + " with " + observer.file.name(),
                () -> Counterexamples.open(
                        source(observer.file.path()),
                        both,
                        List.of(texts, observer.texts),
                        StimulusTrace.sides(run),
                        Optional.of(finding)));
    }

    private Simulated source(Optional<Path> observer) {
        return new Simulated(
                file.path().orElse(texts.request().files().get(0)),
                Optional.empty(),
                observer.isEmpty(),
                observer,
                Optional.empty());
    }
}
