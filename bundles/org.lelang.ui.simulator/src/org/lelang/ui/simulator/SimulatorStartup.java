package org.lelang.ui.simulator;

import org.eclipse.ui.IStartup;
import org.lelang.ui.simulator.session.Simulator;

/** Lets breakpoints be set in editors before anything has been launched. */
public final class SimulatorStartup implements IStartup {
    @Override
    public void earlyStartup() {
        Simulator.later(simulator -> {
            // Creating the simulator is what makes it watch the editors.
        });
    }
}
