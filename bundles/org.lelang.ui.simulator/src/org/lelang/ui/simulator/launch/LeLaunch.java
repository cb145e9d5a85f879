package org.lelang.ui.simulator.launch;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.Launch;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulator;

/** A launch that has no process: it lasts as long as its session, or its tests. */
final class LeLaunch extends Launch {
    private volatile boolean ended;
    private volatile Runnable stopper = this::end;

    LeLaunch(ILaunchConfiguration configuration, String mode) {
        super(configuration, mode, null);
    }

    /** Makes the launch and the session end together. */
    void bind(Session session) {
        session.whenEnded(this::end);
        stopper = () -> Simulator.later(
                simulator -> simulator.session().filter(session::equals).ifPresent(same -> simulator.stop()));
    }

    void end() {
        ended = true;
        fireTerminate();
    }

    @Override
    public boolean canTerminate() {
        return !ended;
    }

    @Override
    public boolean isTerminated() {
        return ended;
    }

    @Override
    public void terminate() {
        stopper.run();
    }
}
