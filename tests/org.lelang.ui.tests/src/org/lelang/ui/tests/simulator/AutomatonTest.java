package org.lelang.ui.tests.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchManager;
import org.junit.jupiter.api.Test;
import org.lelang.automata.draw.Mark;
import org.lelang.ui.diagram.AutomatonEditor;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.live.Highlights;
import org.lelang.ui.simulator.launch.Launches;
import org.lelang.ui.simulator.launch.Shortcut;
import org.lelang.ui.tests.Ui;

/** A simulation as the diagram of a callee shows it. */
class AutomatonTest extends SimulatorCase {
    @Test
    void theDiagramFollowsTheTimelineAndShadesWhatNoTestRan() throws Exception {
        write("TrafficLight.le", example("traffic-light/TrafficLight.le"));
        write(
                "Street.le",
                "module Street: Input: Button, Timer; Output: Green, Amber, Red, Walk, Beep; run TrafficLight end");
        IFile trace = write("Street.trace", "; Button; Timer; ;");
        simulate("Street.trace");
        clickInstant(2);
        AutomatonEditor editor = Ui.get(() -> (AutomatonEditor) Ui.page().getActiveEditor());
        awaitMarked(editor, Mark.LIVE, "driving>requested", "requested");
        clickInstant(4);
        awaitMarked(editor, Mark.LIVE, "stopping");

        Ui.run(() -> Shortcut.launch(Launches.TESTS, trace, ILaunchManager.RUN_MODE));
        awaitMarked(
                editor,
                Mark.UNCOVERED,
                "clearing",
                "clearing>driving",
                "crossing",
                "crossing>clearing",
                "stopping>crossing");
        Ui.run(() -> editor.show(AutomatonEditor.View.BOTH));
        clickInstant(3);
        assertEquals(List.of("state stopping / Amber;"), highlighted("TrafficLight.le", Highlights.Kind.RESTING));
        Ui.screenshot("simulation-automaton");
    }

    private static void awaitMarked(AutomatonEditor editor, Mark mark, String... keys) {
        DiagramViewer viewer = editor.diagram().viewer();
        Ui.await(mark + " on " + List.of(keys), () -> viewer.document().scene().stream()
                .flatMap(scene -> scene.chart().tour().stream())
                .filter(key -> viewer.marks(key).contains(mark))
                .sorted()
                .toList()
                .equals(List.of(keys)));
    }
}
