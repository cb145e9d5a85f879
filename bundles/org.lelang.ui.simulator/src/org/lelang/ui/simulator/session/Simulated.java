package org.lelang.ui.simulator.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Compiler;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.ProgramFile;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.testing.TestRunner;
import org.lelang.syntax.names.NameKind;
import org.lelang.ui.follow.MovedResources;
import org.lelang.ui.follow.NewName;
import org.lelang.ui.project.ProjectSources;
import org.lelang.ui.project.SavedTexts;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Observation;
import org.lelang.verify.property.Property;

/**
 * The files that a session runs. Each program takes its libraries from its project's settings, as they are at each
 * load.
 *
 * @param module the main module, if not the file's own
 * @param cyclesAllowed whether a causality cycle in the main module is no reason to refuse it
 * @param observer a program that runs beside it, and reads its signals
 * @param trace where the run's inputs come from
 */
public record Simulated(
        Path file, Optional<String> module, boolean cyclesAllowed, Optional<Path> observer, Optional<Path> trace) {
    public Simulated(Path file) {
        this(file, Optional.empty(), false, Optional.empty(), Optional.empty());
    }

    /** The observer must fit. With a BLIF file on either side, data is refused and only the interface is shown. */
    public static Loaded beside(Loaded program, Loaded observer) {
        if (program instanceof Loaded.Modules watched && observer instanceof Loaded.Modules watching) {
            ModuleInterface signals = watched.linked().module().compiled().signals();
            Observation.check(watching.linked().module().compiled().signals(), List.of(signals));
            return new Loaded.Observed(watched.linked(), watching.linked());
        }
        return Loaded.of(new Property(program.circuit(), List.of(observer.circuit()), List.of(), List.of()).observed());
    }

    public String title() {
        return FileNames.name(trace.orElse(file))
                + observer.map(other -> " with " + FileNames.name(other)).orElse("");
    }

    /** The program's, the observer's, and last the trace's. */
    public List<SavedTexts> texts(Compiler compiler, Progress progress) {
        return Stream.of(Optional.of(file), observer, trace)
                .flatMap(Optional::stream)
                .map(each -> SavedTexts.of(each, compiler, progress))
                .toList();
    }

    public Loaded load(Compiler compiler, Progress progress) throws CannotRun {
        BlifNames names = new BlifNames();
        Loaded program = loadAlone(compiler, progress, names);
        try {
            return observer.isEmpty()
                    ? program
                    : beside(program, new Simulated(observer.get()).loadAlone(compiler, progress, names));
        } catch (BadQuestion misfit) {
            throw new CannotRun(String.valueOf(misfit.getMessage()));
        }
    }

    /** Without its observer. */
    public Loaded loadAlone(Compiler compiler, Progress progress, BlifNames names) throws CannotRun {
        return new ProgramFile(file, module, ProjectSources.librariesAt(file), cyclesAllowed)
                .load(compiler, progress, names);
    }

    /** A run of the trace, or an empty one. */
    public Simulation start(Model model) throws CannotRun {
        return trace.isEmpty()
                ? new Simulation(model)
                : Simulation.ofTrace(model, TestRunner.read(trace.get(), model.signals()));
    }

    Simulated after(MovedResources moves) {
        return new Simulated(
                moves.follow(file), module, cyclesAllowed, observer.map(moves::follow), trace.map(moves::follow));
    }

    Simulated after(NewName name) {
        boolean concerned = name.kind() == NameKind.MODULE
                && name.files().contains(file)
                && module.equals(Optional.of(name.from()));
        return concerned ? new Simulated(file, Optional.of(name.to()), cyclesAllowed, observer, trace) : this;
    }
}
