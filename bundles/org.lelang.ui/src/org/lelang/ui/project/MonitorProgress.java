package org.lelang.ui.project;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.lelang.base.Progress;

/** Shows the compiler's progress in an Eclipse monitor. The work stops if that is cancelled, or the condition holds. */
public record MonitorProgress(IProgressMonitor monitor, BooleanSupplier interrupted) implements Progress {
    public MonitorProgress(IProgressMonitor monitor) {
        this(monitor, () -> false);
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled() || interrupted.getAsBoolean();
    }

    @Override
    public void report(String activity) {
        monitor.subTask(activity);
    }
}
