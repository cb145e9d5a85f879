package org.lelang.ui.show;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lelang.base.Progress;

/** Work that a control shows the result of. Only the latest is wanted: starting it cancels the one before. */
public final class Background {
    private final Control control;
    private final Display display;
    private final long delay;
    private final Job job;
    private volatile Consumer<IProgressMonitor> latest = monitor -> {};

    /** Takes how many milliseconds to wait for a further start. */
    public Background(String name, Control control, long delay) {
        this.control = control;
        this.delay = delay;
        display = control.getDisplay();
        job = Job.createSystem(name, (ICoreRunnable) monitor -> latest.accept(monitor));
        control.addDisposeListener(disposed -> job.cancel());
    }

    /** Computes off the UI thread, and then shows on it. Call it on the UI thread. */
    public <T> void start(Function<Progress, T> work, Consumer<T> show) {
        job.cancel();
        latest = new Consumer<>() {
            @Override
            public void accept(IProgressMonitor monitor) {
                Progress progress = () -> monitor.isCanceled() || latest != this;
                try {
                    T result = work.apply(progress);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> {
                            if (latest == this && !control.isDisposed()) {
                                show.accept(result);
                            }
                        });
                    }
                } catch (CancellationException outdated) {
                    // A later start shows its own result.
                }
            }
        };
        job.schedule(delay);
    }
}
