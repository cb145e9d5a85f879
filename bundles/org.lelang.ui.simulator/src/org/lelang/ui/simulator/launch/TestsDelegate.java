package org.lelang.ui.simulator.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.ui.PartInitException;
import org.lelang.base.Progress;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.testing.CodeUnderTest;
import org.lelang.simulation.testing.Coverage;
import org.lelang.simulation.testing.TestRunner;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.show.Places;
import org.lelang.ui.simulator.session.Simulated;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.simulator.session.TestReport;
import org.lelang.ui.workspace.OpenSources;

/** Launches LE Tests: the traces of a folder, with their coverage. */
public final class TestsDelegate extends LeDelegate {
    @Override
    void launch(ILaunchConfiguration configuration, LeLaunch launch, Progress progress)
            throws CoreException, CannotRun {
        IResource tested = Launches.resource(configuration, Launches.TESTED)
                .orElseThrow(() -> new CannotRun("Choose a folder, a trace or a program to test."));
        List<Path> traces = traces(tested);
        if (traces.isEmpty()) {
            throw new CannotRun("There is no trace " + (tested instanceof IFile ? "of " : "in ") + tested.getName()
                    + ". Simulate a program, and save the run as a trace beside it.");
        }
        CodeUnderTest code = Launches.code(configuration);
        Optional<String> obstacle = code.obstacle();
        if (obstacle.isPresent()) {
            throw new CannotRun("The generated code cannot be tested: " + obstacle.get() + ".");
        }
        Compiler compiler = OpenSources.newCompiler();
        TestReport report = new TestReport(new ArrayList<>(), new Coverage());
        TestRunner.Loader loader = program -> new TestRunner.Subject(new Simulated(program).load(compiler, progress));
        new TestRunner(loader, code, Optional.of(report.coverage()), progress, report.results()::add).run(traces);
        Simulator.later(simulator -> show(simulator, report));
        launch.end();
    }

    private static List<Path> traces(IResource tested) throws CoreException {
        boolean program = tested instanceof IFile && !Launches.isTrace(tested);
        IResource top = program ? tested.getParent() : tested;
        List<Path> traces = new ArrayList<>();
        top.accept(resource -> {
            boolean visible = resource.equals(top) || !resource.getName().startsWith(".");
            if (visible && Launches.isTrace(resource)) {
                LeProjects.pathOf(resource).ifPresent(traces::add);
            }
            return visible;
        });
        return traces.stream()
                .filter(trace -> !program || Traces.programOf(trace).equals(LeProjects.pathOf(tested)))
                .sorted()
                .toList();
    }

    private static void show(Simulator simulator, TestReport report) {
        simulator.setReport(Optional.of(report));
        Places.page().ifPresent(page -> {
            try {
                page.showView(Simulator.TESTS_VIEW);
            } catch (PartInitException failure) {
                LeUi.show("Cannot show the results of the tests", failure);
            }
        });
    }
}
