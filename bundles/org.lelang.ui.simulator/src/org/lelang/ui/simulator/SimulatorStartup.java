package org.lelang.ui.simulator;

import org.eclipse.ui.IStartup;
import org.lelang.ui.follow.Followers;
import org.lelang.ui.simulator.breakpoints.BreakpointFollower;
import org.lelang.ui.simulator.launch.LaunchFollower;
import org.lelang.ui.simulator.session.Simulator;

/** Lets breakpoints be set in editors, and them and the launches follow renames, before anything has been launched. */
public final class SimulatorStartup implements IStartup {
    @Override
    public void earlyStartup() {
        BreakpointFollower.start();
        Followers.ALL.add(new LaunchFollower());
        Simulator.later(simulator -> {
            // Creating the simulator is what makes it watch the editors.
        });
    }
}
