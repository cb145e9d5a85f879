package org.lelang.ui.simulator.launch;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.lelang.base.Progress;
import org.lelang.simulation.model.CannotRun;
import org.lelang.ui.project.MonitorProgress;

/** What both kinds of launch share. They compile what they need themselves, so no build comes first. */
abstract class LeDelegate extends LaunchConfigurationDelegate {
    @Override
    public final ILaunch getLaunch(ILaunchConfiguration configuration, String mode) {
        return new LeLaunch(configuration, mode);
    }

    @Override
    public final boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public final void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LeLaunch own = (LeLaunch) launch;

        try {
            launch(configuration, own, new MonitorProgress(IProgressMonitor.nullSafe(monitor), own::isTerminated));
        } catch (CannotRun refused) {
            throw Launches.refusal(refused);
        } catch (CancellationException cancelled) {
            own.end();
        }
    }

    abstract void launch(ILaunchConfiguration configuration, LeLaunch launch, Progress progress)
            throws CoreException, CannotRun;
}
