package org.lelang.ui.tests.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.live.Highlights;
import org.lelang.ui.simulator.breakpoints.BreakpointToggle;
import org.lelang.ui.simulator.breakpoints.SignalBreakpoint;
import org.lelang.ui.simulator.breakpoints.WorkspaceBreakpoints;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.tests.Ui;

class SteppingTest extends SimulatorCase {
    @Test
    void theGripperIsLaunchedSteppedRewoundAndPlayedAgain() {
        Session session = simulate("Gripper.le");
        assertEquals(
                Simulator.PERSPECTIVE, Ui.get(() -> Ui.page().getPerspective().getId()));
        type("\r");
        click("upward", HOLD);
        assertEquals("upward MoveBack", present(NEXT));
        assertEquals("", present(NOW));
        command("step");
        assertEquals("upward MoveBack", present(NOW));
        assertEquals(
                "GoHome.le",
                Ui.get(() -> Ui.page().getActiveEditor().getEditorInput().getName()));
        assertEquals(List.of("emit MoveBack", "wait backward"), highlighted("GoHome.le", Highlights.Kind.RAN));
        assertEquals(List.of("wait backward"), highlighted("GoHome.le", Highlights.Kind.RESTING));

        click("backward", NEXT);
        type("\r1\r");
        assertEquals("StartCycle upward MoveDown", present(NOW));
        assertEquals(List.of("run Pick", "run Timer"), highlighted("Gripper.le", Highlights.Kind.RESTING));

        clickInstant(1);
        assertEquals(List.of("wait upward"), highlighted("GoHome.le", Highlights.Kind.RESTING));
        Ui.run(() -> Simulator.get().setRate(100));
        command("play");
        Ui.await("the end of the recorded run", () -> !session.isPlaying());
        assertEquals("StartCycle upward MoveDown", present(NOW));

        clickInstant(2);
        click("backward", NEXT);
        type("\r");
        assertEquals(3, Ui.get(() -> session.run().length()));
        command("reset");
        assertEquals(List.of(), highlighted("GoHome.le", Highlights.Kind.RESTING));
    }

    @Test
    void anUnknownInputLeavesOnlyWhatNeedsItUndecided() {
        simulate("Gripper.le");
        type("\r");
        click("upward", UNKNOWN);
        assertEquals("upward MoveBack", marked(NEXT, "⊥"));
        Text filter =
                Ui.controls(Ui.get(() -> signals().getParent()), Text.class).get(1);
        Ui.run(() -> filter.setText("move"));
        assertEquals("MoveFor MoveDown", marked(NEXT, "○"));
        Ui.run(() -> filter.setText(""));
    }

    @Test
    void aPinnedInstanceIsTheOneShown() {
        simulate("Gripper.trace");
        clickInstant(19);
        assertEquals("Gripper GoHome#2 Timer", marked(NOW, "shown"));
        assertEquals(List.of("wait backward"), highlighted("GoHome.le", Highlights.Kind.RESTING));
        click("GoHome#1", NOW);
        assertEquals(List.of(), highlighted("GoHome.le", Highlights.Kind.RESTING));
        clickInstant(1);
        assertEquals(List.of("wait upward"), highlighted("GoHome.le", Highlights.Kind.RESTING));
    }

    @Test
    void aLongRandomRunCanBeBrowsed() {
        Session session = simulate("Gripper.le");
        Ui.run(() -> Simulator.get().setRate(Integer.MAX_VALUE));
        command("random");
        Ui.await("100,000 instants", () -> session.run().length() > 100_000);
        Ui.run(session::pause);
        Ui.run(() -> session.goTo(50_000));
        clickInstant(50_003);
        String heading =
                Ui.get(() -> control(Simulator.SIGNALS_VIEW, Label.class).getText());
        assertTrue(heading.startsWith("Gripper.le: instant 50,003 of "), heading);
        Ui.screenshot("simulation-long");
    }

    @Test
    void aMillionInstantsAreSkippedAndShownWhole() throws Exception {
        write("TrafficLight.le", example("traffic-light/TrafficLight.le"));
        Session session = simulate("TrafficLight.le");
        type("\r\r1");
        command("toChange");
        Ui.await("the change", () -> !session.isPlaying());
        assertEquals("Beep is now present and TrafficLight enters requested.", notices());
        assertEquals("state", marked(NOW, "requested"));

        answer("stepMany", "1,000,000");
        Ui.await("the skip", () -> !session.isPlaying());
        assertEquals(1_000_003, Ui.get(() -> session.run().position()));
        timelineTool("Show the Whole Run");
        int width = Ui.get(() -> control(Simulator.TIMELINE_VIEW, Canvas.class).getSize().x);
        assertTrue(0 < xOf(1) && xOf(1) < xOf(1_000_003) && xOf(1_000_003) < width);
        clickInstant(524_289);
        assertEquals(524_289, Ui.get(() -> session.run().position()));
    }

    @Test
    void aLargeFileIsHighlightedWhereItIsInView() throws CoreException {
        write("Wide.le", "module Wide:\n" + "pause ||\n".repeat(2000) + "halt end");
        simulate("Wide.le");
        type("\r");
        List<String> atTop = highlighted("Wide.le", Highlights.Kind.RESTING);
        assertEquals(Set.of("pause"), Set.copyOf(atTop));
        assertTrue(atTop.size() < 200, atTop.size() + " annotations");
        LeEditor editor = openText(project.getFile("Wide.le"));
        Ui.run(() -> editor.viewer().setTopIndex(2000));
        assertTrue(highlighted("Wide.le", Highlights.Kind.RESTING).contains("halt"));
    }

    @Test
    void breakpointsPauseOnALineAStateAndATest() throws Exception {
        Session session = simulate("Gripper.trace");
        LeEditor carry = openText(project.getFile("Carry.le"));
        Ui.run(() -> BreakpointToggle.toggle(carry, 11));
        SignalBreakpoint.add("TimeUp and downward");
        command("start");
        assertEquals(11, playToPause(session));
        assertTrue(notices().endsWith("Breakpoint: TimeUp and downward holds."), notices());
        openText(project.getFile("Pick.le"));
        assertEquals(15, playToPause(session));
        Ui.await(
                "the breakpoint's file",
                () -> Ui.page().getActiveEditor().getEditorInput().getName().equals("Carry.le"));
        Ui.run(() -> Ui.page().showView(IDebugUIConstants.ID_BREAKPOINT_VIEW));
        Ui.screenshot("simulation-breakpoints");
        Ui.run(() -> BreakpointToggle.toggle(carry, 11));
        assertEquals(28, playToPause(session));

        write("TrafficLight.le", example("traffic-light/TrafficLight.le"));
        Session light = simulate("TrafficLight.le");
        LeEditor automaton = Ui.get(() -> Ui.page().getActiveEditor().getAdapter(LeEditor.class));
        Ui.run(() -> BreakpointToggle.toggle(automaton, 10));
        Ui.await("the breakpoint", () -> WorkspaceBreakpoints.enabled().size() == 2);
        click("Button", HOLD);
        click("Timer", HOLD);
        assertEquals(4, playToPause(light));
        assertTrue(notices().endsWith("TrafficLight enters crossing."), notices());
    }

    @Test
    void savingReplaysTheInputsAndMarksTheFirstChange() throws Exception {
        Session session = simulate("Gripper.trace");
        String timer = example("gripper/Timer.le");
        write("Timer.le", timer.replace("emit TimeUp", "emit Oops"));
        Ui.await("the error", () -> notices().contains("Timer.le:7: "));
        assertTrue(notices().contains("still the one running"), notices());

        write("Timer.le", timer.replace("pause >> emit", "emit"));
        Ui.await("the replay", () -> notices()
                .contains("The edit changes instant 11: SuckUp in place of MoveDown and SuckUp."));
        assertEquals(33, Ui.get(() -> session.run().position()));

        write("Timer.le", ";; As it was.\n" + timer);
        Ui.await("the second replay", () -> notices().startsWith("The outputs are those that the trace expects."));
        assertEquals(List.of("wait StartTimer"), highlighted("Timer.le", Highlights.Kind.RESTING));
        LeEditor editor = openText(project.getFile("Timer.le"));
        Ui.run(() -> editor.document().replace(0, 0, ";; Not saved.\n"));
        clickInstant(21);
        clickInstant(24);
        assertEquals(List.of("pause"), highlighted("Timer.le", Highlights.Kind.RESTING));
    }

    private static int playToPause(Session session) {
        Ui.run(() -> Simulator.get().setRate(1000));
        command("play");
        Ui.await("a breakpoint", () -> !session.isPlaying());
        return Ui.get(() -> session.run().position());
    }
}
