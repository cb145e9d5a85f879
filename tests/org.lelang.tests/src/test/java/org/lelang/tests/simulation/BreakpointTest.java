package org.lelang.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lelang.base.SourceText;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.simulation.breakpoints.BreakpointPlace;
import org.lelang.simulation.breakpoints.Condition;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.run.Simulation;
import org.lelang.tests.support.Programs;

class BreakpointTest {
    private static final Path MAIN = Programs.NOWHERE.resolve("Main.le");

    @Test
    void aLinePausesWhenAStatementStartsThereInAnyInstance() throws Exception {
        Breakpoint goHome = new Breakpoint.OnLine(Runs.GRIPPER.resolveSibling("GoHome.le"), 6);
        assertEquals(
                List.of(
                        "1 Breakpoint: Gripper/GoHome#1 runs line 6 of GoHome.le.",
                        "2 Breakpoint: Gripper/GoHome#1 runs line 6 of GoHome.le.",
                        "17 Breakpoint: Gripper/GoHome#2 runs line 6 of GoHome.le."),
                pauses(gripper(), goHome).subList(0, 3));
    }

    @Test
    void aStatePausesWhenItIsEnteredAndATransitionWhenItIsTaken() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.LAMP), "; Push; ; ; Push; Push; ;");
        assertEquals(
                List.of("2 Breakpoint: Main enters On.", "6 Breakpoint: Main enters On."),
                pauses(run, new Breakpoint.OnState(MAIN, "Main", "On", 5)));
        assertEquals(
                List.of("2 Breakpoint: Main enters On.", "6 Breakpoint: Main enters On."),
                pauses(run, new Breakpoint.OnState(MAIN, "Main", "Renamed", 6)));
        assertEquals(
                List.of("5 Breakpoint: Main runs line 12 of Main.le."), pauses(run, new Breakpoint.OnLine(MAIN, 12)));
        assertEquals(List.of(), pauses(run, new Breakpoint.OnState(MAIN.resolveSibling("Other.le"), "Main", "On", 6)));
    }

    @Test
    void aTestReadsInputsOutputsAndLocals() throws Exception {
        String test = "TimeUp and not upward or (EndCycle and tick)";
        assertEquals(
                List.of("11", "21", "28", "33"),
                pauses(gripper(), new Breakpoint.OnTest(test)).stream()
                        .map(pause -> pause.split(" ")[0])
                        .toList());
        assertEquals(List.of(), pauses(gripper(), new Breakpoint.OnTest("not Missing")));
    }

    @Test
    void aWrongTestIsExplained() {
        Optional<Model> model = Optional.of(Runs.model(Runs.LAMP));
        assertEquals(Optional.empty(), Condition.fault("Push & ~Lit", model));
        assertEquals(Optional.of("Main has no signal Psuh; did you mean Push?"), Condition.fault("Lit or Psuh", model));
        for (String wrong :
                List.of("", "Push and", "Push Lit", "Push) >> wait (Lit", "Push) end module N: wait (Lit")) {
            assertTrue(Condition.fault(wrong, Optional.empty()).orElseThrow().startsWith("Write a test"), wrong);
        }
    }

    @Test
    void aBreakpointGoesToTheNextLineWhereSomethingBegins() {
        SourceText lamp = new SourceText(MAIN, Runs.LAMP);
        assertEquals(
                Optional.of(new BreakpointPlace(5, new Breakpoint.OnState(MAIN, "Main", "Off", 5))),
                BreakpointPlace.near(lamp, 1));
        assertEquals(
                Optional.of(new BreakpointPlace(9, new Breakpoint.OnLine(MAIN, 9))), BreakpointPlace.near(lamp, 8));
        assertEquals(Optional.empty(), BreakpointPlace.near(lamp, 13));
        assertEquals(
                List.of(5, 6, 7),
                BreakpointPlace.states(lamp).stream().map(BreakpointPlace::line).toList());
    }

    private static Simulation gripper() throws Exception {
        return Runs.replay(Runs.model(Runs.GRIPPER), Files.readString(Runs.GRIPPER.resolveSibling("Gripper.trace")));
    }

    /** Plays the run again, and gives the instant and the reason of each pause. */
    private static List<String> pauses(Simulation run, Breakpoint breakpoint) {
        run.setBreakpoints(List.of(breakpoint));
        run.goTo(0);
        List<String> pauses = new ArrayList<>();
        while (run.position() < run.length()) {
            run.play(run.length() - run.position(), false)
                    .ifPresent(why -> pauses.add(run.position() + " " + why.reason()));
        }
        return pauses;
    }
}
