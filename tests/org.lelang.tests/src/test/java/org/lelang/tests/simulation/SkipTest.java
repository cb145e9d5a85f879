package org.lelang.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.simulation.breakpoints.Stop;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.run.Skip;

class SkipTest {
    @Test
    void aTimerIsSkippedInOneActionAndEachChangeIsNamed() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.OVEN), ";");
        run.next().toggleHeld(Runs.input(run, "Ms"));
        run.next().give(Runs.input(run, "Temp"), 5);

        assertEquals("2 Main enters purging.", toChange(run));
        assertEquals("3 Fan is now present.", toChange(run));
        assertEquals("60002 Starts is now 1 and Main enters burning.", toChange(run));
        assertEquals("60003 Starts is now absent.", toChange(run));
    }

    @Test
    void theChosenInputsAreGivenInEachOfSoManyInstants() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.OVEN), "; Temp(5);");
        run.next().toggle(Runs.input(run, "Ms"));
        run.next().give(Runs.input(run, "Temp"), 7);
        Skip skip = Skip.over(run, 59_999);
        while (!skip.isOver()) {
            assertEquals(Optional.empty(), skip.play(7_000));
        }

        assertEquals(60_001, run.length());
        assertEquals(
                List.of("Ms", "Temp(7)"), run.given(60_001).words(run.model().signals(), false));
        Runs.step(run, "Ms");
        assertEquals("Ms Fan Starts", Runs.now(run));
    }

    @Test
    void theSearchEndsWhereNothingCanChangeOrNothingHasForLong() throws CannotRun {
        Simulation idle = Runs.replay(Runs.model(Runs.OVEN), "; Temp(5); ;");
        assertEquals(
                "4 Nothing will change with these inputs. To let a count run, give what it counts.", toChange(idle));

        Simulation busy = new Simulation(Runs.model("module Main: loop { pause >> pause } end"));
        assertEquals("1000000 No output and no state has changed in 1,000,000 instants.", toChange(busy));
    }

    @Test
    void theRecordedInputsAreFollowedAndOthersReplaceThem() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.LAMP), "; ; ; ; Push; ; ; Cut; ;");
        run.goTo(1);
        assertEquals("5 Main enters On.", toChange(run));
        assertEquals(9, run.length());

        run.next().toggle(Runs.input(run, "Cut"));
        assertEquals("6 Lit is now present and Main enters Broken.", toChange(run));
        assertEquals(6, run.length());
    }

    @Test
    void aBreakpointEndsIt() {
        Simulation run = new Simulation(Runs.model(Runs.LAMP));
        run.setBreakpoints(List.of(new Breakpoint.OnTest("Lit")));
        run.next().toggle(Runs.input(run, "Push"));
        Skip skip = Skip.over(run, 100);

        assertEquals(Optional.of("Breakpoint: Lit holds."), skip.play(100).map(Stop::reason));
        assertTrue(skip.isOver());
        assertEquals(3, run.length());
    }

    private static String toChange(Simulation run) {
        String reason = Skip.toChange(run).play(Integer.MAX_VALUE).orElseThrow().reason();
        return run.position() + " " + reason;
    }
}
