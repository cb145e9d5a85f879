package org.lelang.ui.product;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/**
 * Serves {@code le ide PATH} while the workspace is in use: the start script then leaves the path in a {@code .request}
 * file, instead of starting a second workbench.
 */
public final class OpenRequests extends Job {
    private static final long PERIOD_MILLISECONDS = 500;

    private final Path folder;
    private final Consumer<String> open;

    public OpenRequests(Path folder, Consumer<String> open) {
        super("Looking for files to open");
        this.folder = folder;
        this.open = open;
        setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.request")) {
                for (Path request : requests) {
                    String path = Files.readString(request);
                    Files.delete(request);
                    open.accept(path);
                }
            } catch (IOException failure) {
                return Status.error("Cannot read the requests in " + folder, failure);
            }
        }
        if (!monitor.isCanceled() && PlatformUI.isWorkbenchRunning()) {
            schedule(PERIOD_MILLISECONDS);
        }
        return Status.OK_STATUS;
    }
}
