package org.lelang.ui.tests.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.junit.jupiter.api.Test;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Request;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.simulation.model.Loaded;
import org.lelang.ui.live.Highlights;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.simulator.Counterexamples;
import org.lelang.ui.simulator.launch.Launches;
import org.lelang.ui.simulator.launch.Shortcut;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulated;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.simulator.views.RunSaver;
import org.lelang.ui.tests.Ui;

class LaunchTest extends SimulatorCase {
    @Test
    void modulesCanBeMadeWhileSimulating() {
        simulate("Timer.le");
        assertEquals(
                List.of("org.lelang.ui.newProject", "org.lelang.ui.newModule", "org.lelang.ui.diagram.newAutomaton"),
                Ui.get(() -> List.of(Ui.page().getNewWizardShortcuts()).subList(0, 3)));
    }

    @Test
    void aTraceIsReplayedAndSavedAgain() throws Exception {
        Session session = simulate("Gripper.trace");
        assertEquals("backward upward EndCycle", present(NOW));
        clickInstant(15);
        assertEquals("forward upward MoveDown SuckUp", present(NOW));
        Ui.screenshot("simulation");
        Ui.get(() -> RunSaver.save(session, project.getFile("Gripper.2.trace"))).join();
        assertTrue(project.getFile("Gripper.2.trace").readString().contains("!repeat"));
        Session again = simulate("Gripper.2.trace");
        assertEquals(33, Ui.get(() -> again.run().length()));
        assertEquals("The outputs are those that the trace expects.", notices());
        Ui.get(() -> RunSaver.save(session, project.getFile("Gripper.vcd"))).join();
        assertTrue(project.getFile("Gripper.vcd").readString().endsWith("#33\n"));
    }

    @Test
    void aProgramWithErrorsSaysSoAndDoesNotStart() throws Exception {
        write("Pick.le", example("gripper/Pick.le").replace("wait downward", "wait down"));
        ILaunchConfiguration configuration = Launches.of(Launches.SIMULATION, project.getFile("Gripper.le"));
        String message = assertThrows(CoreException.class, () -> configuration.launch(ILaunchManager.RUN_MODE, null))
                .getMessage();
        assertTrue(message.startsWith("Gripper.le cannot run: it has 1 error\nPick.le:9: "), message);
        assertEquals(Optional.empty(), Ui.get(() -> Simulator.get().session()));
    }

    @Test
    void compiledFilesRunToo() throws Exception {
        awaitBuild();
        simulate("le-gen/Gripper.lec");
        type("\r4\r");
        assertEquals("upward MoveBack", present(NOW));
        assertEquals(List.of("wait backward"), highlighted("GoHome.le", Highlights.Kind.RESTING));
        write("Not.blif", ".model Not\n.inputs a\n.outputs b\n.names a b\n0 1\n.end\n");
        simulate("Not.blif");
        assertEquals("b", present(NEXT));
        write("Not.blif", ".model Not\n.inputs a\n.outputs c\n.names a c\n0 1\n.end\n");
        Ui.await("the new circuit", () -> present(NEXT).equals("c"));
    }

    @Test
    void aLaunchStoredByTheFirstReleaseRunsAndTerminates() throws Exception {
        IFile stored = write(
                "Stored.launch",
                """
                <?xml version="1.0" encoding="UTF-8" standalone="no"?>
                <launchConfiguration type="org.lelang.launch.simulation">
                  <stringAttribute key="org.lelang.program" value="/controller/Two.le"/>
                  <stringAttribute key="org.lelang.trace" value="/controller/inputs.trace"/>
                  <stringAttribute key="org.lelang.module" value="First"/>
                  <stringAttribute key="org.lelang.seed" value="42"/>
                </launchConfiguration>
                """);
        write("Two.le", "module First: Output: A; sustain A end module Two: Output: B; sustain B end");
        write("inputs.trace", ";");
        ILaunchConfiguration configuration =
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(stored);
        ILaunch launch = configuration.launch(ILaunchManager.RUN_MODE, null);
        Ui.await("the session", () -> Simulator.get().session().isPresent());
        assertEquals("A", present(NOW));
        assertEquals(
                42, Ui.get(() -> Simulator.get().session().orElseThrow().run().seed()));
        assertFalse(launch.isTerminated());
        launch.terminate();
        Ui.await(
                "the end",
                () -> launch.isTerminated() && Simulator.get().session().isEmpty());
    }

    @Test
    void testsShadeWhatNeverRanAndAFailureOpensWhereItDiffers() throws Exception {
        write("Gripper.trace", "upward => ;\nupward => MoveBack ;\nbackward => ;\nStartCycle => SuckUp ;\n=> ;\n");
        Ui.run(() -> Shortcut.launch(Launches.TESTS, project, ILaunchManager.RUN_MODE));
        Ui.await("the report", () -> Simulator.get().report().isPresent());
        assertEquals(
                List.of("run Carry", "run GoHome", "emit EndCycle"),
                highlighted("Gripper.le", Highlights.Kind.UNCOVERED));
        Table results = control(Simulator.TESTS_VIEW, Table.class);
        assertEquals(
                "controller/Gripper.trace:4", Ui.get(() -> results.getItem(0).getText()));
        Ui.screenshot("simulation-tests");

        started(() -> {
            Event open = new Event();
            open.item = results.getItem(0);
            results.notifyListeners(SWT.DefaultSelection, open);
        });
        assertEquals("StartCycle MoveDown", present(NOW));
        assertEquals("SuckUp", present(WANTED));
        assertTrue(notices().startsWith("The trace fails at instant 4: expected SuckUp, but got MoveDown."), notices());
        Ui.screenshot("simulation-failure");
    }

    @Test
    void testsRunOnGeneratedCodeUnderAConfigurationOfTheirOwn() throws Exception {
        write("Lamp.le", "module Lamp: Input: A : 0..9; Output: O : 0..9; present A { emit O(?A / 2) } end");
        write("Lamp.trace", "A(4) => O(3) ;");
        IFile lamp = project.getFile("Lamp.le");
        ILaunchConfiguration onCode = Launches.of(Launches.TESTS, lamp, "c");
        assertNotEquals(onCode, Launches.of(Launches.TESTS, lamp));
        onCode.launch(ILaunchManager.RUN_MODE, null);
        Ui.await("the report", () -> Simulator.get().report().isPresent());
        Table results = control(Simulator.TESTS_VIEW, Table.class);
        assertEquals("instant 1, with A(4): expected O(3), but got O(2) (in c)", Ui.get(() -> results.getItem(0)
                .getText(1)));
    }

    @Test
    void aTraceThatIsMendedNoLongerFails() throws Exception {
        write("Lamp.le", "module Lamp: Input: A; Output: O; present A { emit O } end");
        write("Lamp.trace", "A => ;");
        simulate("Lamp.trace");
        assertTrue(notices().startsWith("The trace fails"), notices());

        write("Lamp.trace", "A => O ;");

        Ui.await("the new trace", () -> notices().equals("The outputs are those that the trace expects."));
    }

    @Test
    void aCounterexampleOpensAtItsLastInstantEvenInACycle() throws Exception {
        String text = "module Knot: Input: A; Output: O; wait A >> present O nothing else emit O end";
        Path file = write("Knot.le", text).getLocation().toPath();
        Linked knot = link(file);
        List<BitSet> instants = List.of(new BitSet(), BitSet.valueOf(new long[] {1}));
        Simulated source = new Simulated(file, Optional.empty(), true, Optional.empty(), Optional.empty());
        Supplier<List<SavedTexts>> read = () -> source.texts(new Compiler(), Progress.NONE);
        started(() -> Counterexamples.open(
                source,
                Loaded.of(knot),
                read.get(),
                instants.stream().map(TraceSide::pure).toList(),
                Optional.empty()));
        assertEquals("A", present(NOW));
        assertEquals("O", marked(NOW, "⊥"));
        assertEquals("A causality cycle leaves O undecided (⊥).", notices());

        write("Knot.le", text.replace("present O", "present not A"));
        Ui.await("the mended program", () -> present(NOW).equals("A O"));

        Circuit circuit = link(file).circuit(StateEncoding.BINARY);
        started(() -> Counterexamples.open(
                source,
                Loaded.of(circuit),
                read.get(),
                instants.stream().map(TraceSide::pure).toList(),
                Optional.of("O is emitted")));
        assertEquals("A O", present(NOW));
    }

    @Test
    void theNameProposedForARunIsNotThatOfAFileWhichEclipseHasNotSeen() throws Exception {
        simulate("Gripper.le");
        command("step");
        Files.writeString(project.getFile("Gripper.2.trace").getLocation().toPath(), "% written elsewhere");
        Ui.run(() -> Display.getCurrent().asyncExec(() -> command("saveTrace")));
        Supplier<Optional<Shell>> open = () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getData() instanceof SaveAsDialog && shell.isVisible())
                .findFirst();
        Ui.await("the dialog", () -> open.get().isPresent());
        Shell dialog = Ui.get(() -> open.get().orElseThrow());
        List<String> texts = Ui.get(() ->
                Ui.controls(dialog, Text.class).stream().map(Text::getText).toList());
        Ui.run(dialog::close);
        assertTrue(texts.contains("Gripper.3.trace"), texts::toString);
    }

    private static Linked link(Path file) {
        return new Compiler()
                .build(new Request(List.of(file), List.of()))
                .file(file)
                .flatMap(BuiltFile::mainModule)
                .flatMap(BuiltModule::linked)
                .orElseThrow();
    }
}
