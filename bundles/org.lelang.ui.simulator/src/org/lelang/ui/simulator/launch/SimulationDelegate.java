package org.lelang.ui.simulator.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.testing.TestRunner;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.simulator.session.Reloader;
import org.lelang.ui.simulator.session.Simulated;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.workspace.OpenSources;

/** Launches an LE Simulation. */
public final class SimulationDelegate extends LeDelegate {
    @Override
    void launch(ILaunchConfiguration configuration, LeLaunch launch, Progress progress)
            throws CoreException, CannotRun {
        Optional<Path> trace = Launches.resource(configuration, Launches.TRACE).flatMap(LeProjects::pathOf);
        Path file = Launches.resource(configuration, Launches.PROGRAM)
                .flatMap(LeProjects::pathOf)
                .or(() -> trace.flatMap(Traces::programOf))
                .orElseThrow(() -> new CannotRun(
                        trace.map(orphan -> FileNames.name(orphan) + " has no program: " + TestRunner.orphan(orphan))
                                .orElse("Choose a program or a trace.")));
        Optional<String> module =
                Optional.of(Launches.text(configuration, Launches.MODULE)).filter(name -> !name.isEmpty());
        Simulated source = new Simulated(file, module, false, Optional.empty(), trace);
        Compiler compiler = OpenSources.newCompiler();
        List<SavedTexts> read = source.texts(compiler, progress);
        Loaded program = source.load(compiler, progress);
        Simulation run = start(source, program);
        run.setSeed(Launches.seed(configuration));
        progress.checkCancelled();
        Reloader reloader = new Reloader(source, compiler, program, read);
        Simulator.later(simulator -> launch.bind(simulator.start(run, reloader, Optional.empty())));
    }

    private static Simulation start(Simulated source, Loaded program) throws CannotRun {
        try {
            return source.start(program.model());
        } catch (DiagnosticException limit) {
            throw new CannotRun("The program cannot be simulated.", List.of(limit.diagnostic()));
        }
    }
}
