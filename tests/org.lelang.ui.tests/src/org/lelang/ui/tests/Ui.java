package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Drives the workbench from a test, which runs outside the UI thread. */
public final class Ui {
    /** Only a failing test waits this long. */
    private static final long PATIENCE_SECONDS = 60;

    /** Work with no result. */
    public interface Action {
        void run() throws Exception;
    }

    private Ui() {}

    /** Computes on the UI thread, and throws here what was thrown there. */
    public static <T> T get(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        if (Display.getCurrent() != null) {
            task.run();
        } else {
            PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        }
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new AssertionError(failure.getCause());
        } catch (InterruptedException | TimeoutException stuck) {
            throw new AssertionError("The UI thread does not answer; is a dialog open?", stuck);
        }
    }

    /** Runs on the UI thread, and waits. */
    public static void run(Action action) {
        get(() -> {
            action.run();
            return null;
        });
    }

    /** Waits until the condition, which is evaluated on the UI thread, holds. */
    public static void await(String what, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!get(condition)) {
            if (System.nanoTime() > deadline) {
                fail("Waited in vain for " + what);
            }
            pause(20);
        }
    }

    public static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    /** The controls of a type in and below a control, in order of creation. */
    public static <T extends Control> List<T> controls(Control root, Class<T> type) {
        return get(() -> {
            List<T> found = new ArrayList<>();
            if (type.isInstance(root)) {
                found.add(type.cast(root));
            }
            if (root instanceof Composite parent) {
                for (Control child : parent.getChildren()) {
                    found.addAll(controls(child, type));
                }
            }
            return found;
        });
    }

    /** Saves the window, with what pops up over it, as {@code target/screenshots/NAME.png} of this test bundle. */
    public static Path screenshot(String name) {
        // Problems views and decorations repaint on timers of their own.
        pause(1000);
        Path file = root().resolve("tests/org.lelang.ui.tests/target/screenshots/" + name + ".png");
        run(() -> {
            Display display = Display.getCurrent();
            Rectangle area = window().getShell().getBounds().intersection(display.getBounds());
            Image image = new Image(display, area.width, area.height);
            GC screen = new GC(display);
            screen.copyArea(image, area.x, area.y);
            screen.dispose();
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image.getImageData()};
            image.dispose();
            Files.createDirectories(file.getParent());
            writer.save(file.toString(), SWT.IMAGE_PNG);
        });
        return file;
    }

    /** The root of the repository. */
    public static Path root() {
        return Path.of(System.getProperty("le.root"));
    }

    private static void pause(long milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException interrupt) {
            throw new AssertionError(interrupt);
        }
    }
}
