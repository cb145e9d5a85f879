package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.ProjectSettings;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.simulator.views.RunSaver;
import org.lelang.ui.verify.ResultsView;

class VerificationTest extends VerificationCase {
    @BeforeEach
    void copyGripper() throws Exception {
        for (String name : List.of("Gripper", "FaultyGripper", "GripperObserver", "GoHome", "Pick", "Carry", "Timer")) {
            write(name + ".le", Files.readString(Ui.root().resolve("examples/gripper/" + name + ".le")));
        }
    }

    @Test
    void aProofIsRememberedAndOutdatedByAnEdit() throws Exception {
        verify("Gripper.le", "GripperObserver.le", "Dropped", "Plausible");
        assertTrue(answer().startsWith("Proved: Dropped is never present as long as Plausible is"), answer());

        write(
                "Carry.le",
                Files.readString(Ui.root().resolve("examples/gripper/Carry.le"))
                        .replace("sustain SuckUp", "emit SuckUp"));
        Ui.await("the proof to be outdated", () -> answer().startsWith("(Files have changed since.)"));
        Shell again = dialog("property", "Verify");
        Ui.await("the last question", () -> again.getDefaultButton().isEnabled());
        confirm(again);
        Ui.await("a second answer", () -> results().getItemCount() == 2 && answer().startsWith("Violated"));
    }

    @Test
    void aCounterexampleOpensAtItsFailingInstant() {
        verify("Gripper.le", "GripperObserver.le", "Swerved", "Plausible");
        verify("FaultyGripper.le", "GripperObserver.le", "Swerved", "Plausible");
        assertEquals("Violated: Swerved is present in instant 10", answer());
        Ui.screenshot("verification");
        Ui.run(() -> send(results(), SWT.DefaultSelection, results().getItem(0), SWT.NONE));
        assertSimulatedUpTo(10);
        assertTrue(isVisible(Simulator.TIMELINE_VIEW));
        Ui.run(() -> Ui.page().showView(ResultsView.ID));
        assertTrue(isVisible(Simulator.SIGNALS_VIEW));
    }

    private static boolean isVisible(String view) {
        return Ui.get(() -> Ui.page().isPartVisible(Ui.page().findView(view)));
    }

    @Test
    void aLongProofCanBeStopped() throws Exception {
        String stages = IntStream.range(0, 48)
                .mapToObj(i -> "run Bit[C" + i + "\\I, C" + (i + 1) + "\\O]")
                .collect(Collectors.joining(" || "));
        String carries = IntStream.range(1, 48).mapToObj(i -> "C" + i).collect(Collectors.joining(", "));
        write(
                "Slow.le",
                "module Bit: Input: I; Output: O; loop { wait I >> wait I >> emit O } end module Slow: Input:"
                        + " C0; Output: C48; local "
                        + carries + " { " + stages + " } end");
        start("Slow.le", "None", "C48", "");
        assertEquals("Working...", Ui.get(() -> results().getItem(0).getText(1)));
        press("Stop");
        assertEquals("Cancelled", answer());
    }

    @Test
    void compareFindsTheFaultyTwin() {
        openText(project.getFile("Gripper.le"));
        Shell chooser = dialog("compare", "Compare");
        Table files = Ui.controls(chooser, Table.class).get(0);
        Ui.await("the files", () -> item(files, "FaultyGripper.le").isPresent());
        Ui.run(() -> {
            files.setSelection(item(files, "FaultyGripper.le").orElseThrow());
            send(files, SWT.Selection, files.getSelection()[0], SWT.NONE);
        });
        confirm(chooser);
        assertTrue(answer().startsWith("Different: in instant 10, only "), answer());
    }

    @Test
    void showAutomatonOpensIt() {
        openText(project.getFile("Timer.le"));
        Ui.run(() -> execute("automaton"));
        assertEquals("5 states", answer());
        Ui.await(
                "the automaton's editor",
                () -> Ui.page().getActiveEditor().getTitle().equals("Timer.minimal.le"));
        assertTrue(Ui.get(() -> Ui.page()
                        .getActiveEditor()
                        .getAdapter(LeEditor.class)
                        .document()
                        .get())
                .contains("s1 StartTimer -> s2;"));
    }

    @Test
    void aCyclesMarkerInACalleeOpensTheCallersTrace() throws Exception {
        IFile callee = write("Relay.le", "module Relay: Input: I; Output: O; present I { emit O } end");
        write("Knot.le", "module Knot: Input: A; Output: X; wait A >> wait A >> run Relay[X\\I, X\\O] end");
        IMarker marker = marks(callee).get(0);
        Ui.run(() -> {
            IMarkerResolution simulate = Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
                    .filter(resolution -> resolution.getLabel().startsWith("Simulate"))
                    .findFirst()
                    .orElseThrow();
            simulate.run(marker);
        });
        assertSimulatedUpTo(3);
        assertTrue(Ui.get(() -> Simulator.get().session().orElseThrow().run().isStuck()));
    }

    @Test
    void anAnswerIsOutdatedByOtherLibraries() throws Exception {
        openText(project.getFile("Timer.le"));
        awaitBuild();
        Ui.run(() -> execute("cycle"));
        assertEquals("No cycle is known to come alive here", answer());
        new ProjectSettings(List.of("lib"), List.of()).save(project);
        awaitBuild();
        Ui.await("the answer to be outdated", () -> answer().startsWith("(Files have changed since.)"));
    }

    @Test
    void aCounterexampleShowsItsObserverAndItsFindingGoesWithTheMend() throws Exception {
        write("Door.le", DOOR);
        write("Safety.le", SAFETY);
        verify("Door.le", "Safety.le", "Crush", "");
        press("Open Result");
        assertSimulatedUpTo(3);
        assertEquals("Door.le with Safety.le", session().title());
        assertEquals(List.of("Crush is present in instant 3."), notices());
        assertEquals(2, session().run().model().sources().size());
        IFile trace = project.getFile("Door.trace");
        Ui.get(() -> RunSaver.save(session(), trace)).join();
        assertTrue(trace.readString().endsWith("Blocked => Down ;\n"), trace.readString());

        write("Door.le", DOOR.replace("closing / Down", "closing").replace("end", "closing not Blocked / Down;\nend"));

        Ui.await("the mend", () -> notices()
                .equals(List.of("The edit changes instant 3: no output in place of Down and Crush.")));
    }

    @Test
    void aCounterexampleKeepsItsValuesBesideItsObserver() throws Exception {
        write("Twice.le", "module Twice: Input: In : 0..99; Output: Out : 0..198; sustain Out(2 * ?In) end");
        write("Odd.le", "module Odd: Input: Out : 0..198; Output: Bad; wait immediate ?Out = 74 >> emit Bad end");
        verify("Twice.le", "Odd.le", "Bad", "");
        press("Open Result");
        assertSimulatedUpTo(1);
        assertEquals(2, session().run().model().sources().size());
        assertEquals(Map.of(0, 37L), Ui.get(() -> session().run().given(1).values()));
    }

    @Test
    void onlyWhatAProofReadOutdatesItAndALibraryOutsideDoes(@TempDir Path library) throws Exception {
        Files.writeString(library.resolve("Door.le"), DOOR);
        new ProjectSettings(List.of(library.toString()), List.of()).save(project);
        write("Gate.le", "module Gate: Input: Go, Blocked; Output: Down; run Door end");
        verify("Gate.le", "None", "Down", "");
        press("Open Result");
        assertSimulatedUpTo(3);

        new ProjectSettings(List.of(library.toString()), List.of("c")).save(project);
        write("Other.le", "module Other: pause end");
        awaitBuild();
        Ui.await("the checks", () -> Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Checking an answer")));
        assertEquals("Violated: Down is present in instant 3", answer());

        Files.writeString(library.resolve("Door.le"), DOOR.replace(" / Down", ""));
        Ui.await("the answer to be outdated", () -> answer().startsWith("(Files have changed since.)"));
        Ui.await("the replay", () -> notices()
                .equals(List.of("The edit changes instant 3: no output in place of Down.")));
    }

    @Test
    void theObserversThatFitComeFirst() throws Exception {
        write("props/Safety.le", SAFETY);
        awaitBuild();
        openText(write("Door.le", DOOR));
        Shell dialog = dialog("property", "Verify");
        List<String> offered =
                Ui.get(() -> List.of(Ui.controls(dialog, Combo.class).get(0).getItems()));
        Ui.run(dialog::close);

        assertEquals(
                List.of(
                        "None",
                        "Safety.le  (controller/props)",
                        "Safety.lec  (controller/props/le-gen)",
                        "Carry.le  (controller)  - does not fit"),
                offered.subList(0, 4));
    }
}
