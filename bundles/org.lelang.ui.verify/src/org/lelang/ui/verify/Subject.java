package org.lelang.ui.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.exchange.BlifReader;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.proof.StimulusTrace;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.simulator.Counterexamples;
import org.lelang.ui.simulator.session.Simulated;
import org.lelang.ui.workspace.OpenSources;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.property.BadQuestion;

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

    /** The same, with an observer beside it, unless the two have data and the simulator cannot join them. */
    Optional<Answer.FollowUp> replayWith(Subject observer, String finding, Stimulus run) {
        Loaded both;
        try {
            both = Simulated.beside(loaded, observer.loaded);
        } catch (BadQuestion misfit) {
            return Optional.empty();
        }
        Runnable open = () -> Counterexamples.open(
                source(observer.file.path()),
                both,
                List.of(texts, observer.texts),
                StimulusTrace.sides(run),
                Optional.of(finding));
        return Optional.of(
                        new Answer.FollowUp(() -> "Simulate in " + file.name() + " with " + observer.file.name(), open))
                .filter(any ->
                        !(both instanceof Loaded.Bare bare && bare.circuit().hasWords()));
    }

    /** Whether a program, or anything that it runs, has a contract. One with an error has none. */
    static boolean hasContracts(IFile file, Progress progress) {
        return LeProjects.pathOf(file)
                .filter(path -> !FileNames.hasExtension(path, BlifReader.EXTENSION))
                .flatMap(path -> OpenSources.saved().build(path, progress).file(path))
                .flatMap(BuiltFile::mainModule)
                .flatMap(BuiltModule::linked)
                .stream()
                .flatMap(linked -> linked.module().closure().stream())
                .anyMatch(
                        module -> !module.compiled().start().data().contracts().isEmpty());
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
