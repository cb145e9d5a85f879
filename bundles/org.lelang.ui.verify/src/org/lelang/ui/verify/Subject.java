package org.lelang.ui.verify;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.ProgramFile;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.ProjectSources;
import org.lelang.ui.simulator.Counterexamples;

/** A program of the workspace as it was when a question read it. */
record Subject(String name, Loaded loaded, Circuit circuit) {

    static boolean isProgram(IFile file) {
        return Traces.isProgram(Path.of(file.getName()));
    }

    static Subject load(IFile file, Progress progress) throws CannotRun {
        return load(file, progress, new BlifNames());
    }

    /** Takes the names that all the programs of a question share. */
    static Subject load(IFile file, Progress progress, BlifNames names) throws CannotRun {
        Path path = LeProjects.pathOf(file)
                .orElseThrow(() -> new CannotRun(file.getName() + " is not on this computer's disk"));
        List<Path> libraries = ProjectSources.librariesOf(file.getProject());
        Loaded loaded = new ProgramFile(path, Optional.empty(), libraries, false).load(new Compiler(), progress, names);
        try {
            return new Subject(file.getName(), loaded, loaded.circuit());
        } catch (DiagnosticException limit) {
            throw new CannotRun(limit.diagnostic().message());
        }
    }

    /** Opens the simulator at the last of these instants, whose inputs are numbered as in the given interface. */
    Answer.FollowUp replay(String title, List<BitSet> instants, ModuleInterface numbering) {
        int[] own = numbering.inputs().stream()
                .mapToInt(circuit.signals().inputs()::indexOf)
                .toArray();
        List<BitSet> inputs = instants.stream()
                .map(instant -> instant.stream().map(input -> own[input]).collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        return new Answer.FollowUp("Simulate in " + name, () -> {
            if (loaded instanceof Loaded.Modules modules) {
                Counterexamples.open(title, modules.linked(), inputs);
            } else {
                Counterexamples.open(title, circuit, inputs);
            }
        });
    }
}
