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
    void theSearchEndsWhereNothingCanChangeOrNothingHasForLong() throws CannotRun {
        Simulation idle = Runs.replay(Runs.model(Runs.LAMP), "; Push; ;");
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
