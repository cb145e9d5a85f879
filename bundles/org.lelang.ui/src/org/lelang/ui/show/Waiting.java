package org.lelang.ui.show;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.lelang.base.Progress;
import org.lelang.ui.project.MonitorProgress;

/** For slow work whose result Eclipse wants at once, on whichever thread it asks. */
public final class Waiting {
    private Waiting() {}

    /** The UI thread leaves the work to another, and keeps the window alive. Gives nothing if the user cancels. */
    public static <T> Optional<T> forResult(Function<Progress, T> work) {
        if (Display.getCurrent() == null) {
            return Optional.of(work.apply(Progress.NONE));
        }
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench()
                    .getProgressService()
                    .busyCursorWhile(monitor -> result.set(work.apply(new MonitorProgress(monitor))));
        } catch (InvocationTargetException failure) {
            if (!(failure.getCause() instanceof CancellationException)) {
                throw new IllegalStateException(failure.getCause());
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return Optional.ofNullable(result.get());
    }
}
