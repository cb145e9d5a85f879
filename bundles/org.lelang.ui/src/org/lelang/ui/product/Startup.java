package org.lelang.ui.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.lelang.base.FileNames;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;

/**
 * Opens what the start script names: the path in the system property {@code le.open}, or if that is empty the examples
 * in {@code le.examples}. In an Eclipse that was started in another way it does nothing.
 */
public final class Startup implements IStartup {
    private static final String SAVED_WINDOWS = ".plugins/org.eclipse.e4.workbench/workbench.xmi";

    @Override
    public void earlyStartup() {
        String examples = System.getProperty("le.examples");
        if (examples != null) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().asyncExec(Startup::widenFirstWindow);
            workbench
                    .getDisplay()
                    .asyncExec(
                            () -> HelpItems.install(workbench, FileNames.folder(FileNames.normal(Path.of(examples)))));
            // On Windows only the environment carries every letter of a path.
            open(System.getProperty("le.open", System.getenv().getOrDefault("LE_OPEN", "")), Path.of(examples));
            Path requests = metadata("le-open");
            new OpenRequests(requests, path -> open(path, Path.of(examples))).schedule();
            workbench.addWorkbenchListener(new WorkspaceSwitch(requests.resolve("next-workspace")));
        }
    }

    /** Imports and shows the path, or the examples if it is empty, in the background. */
    public static void open(String path, Path examples) {
        ICoreRunnable work = monitor -> {
            Optional<? extends IResource> shown =
                    path.isEmpty() ? Examples.importOnce(examples) : Optional.of(firstFile(path));
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(shown));
        };
        Job job = Job.create("Opening " + (path.isEmpty() ? "the examples" : path), work);
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }

    /** Eclipse's first window is too narrow for three columns. Later starts keep the size that the user chose. */
    private static void widenFirstWindow() {
        IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
        if (windows.length > 0 && !Files.exists(metadata(SAVED_WINDOWS))) {
            Shell shell = windows[0].getShell();
            Rectangle screen = shell.getMonitor().getClientArea();
            int width = Math.min(screen.width, 1400);
            int height = Math.min(screen.height, 900);
            shell.setBounds(
                    screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        }
    }

    private static Path metadata(String path) {
        return ResourcesPlugin.getWorkspace()
                .getRoot()
                .getLocation()
                .toPath()
                .resolve(".metadata")
                .resolve(path);
    }

    private static IResource firstFile(String path) throws CoreException {
        IResource resource;
        try {
            resource = PathImport.resourceFor(Path.of(path).toRealPath());
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot open " + path + ": " + FileNames.reason(failure), failure));
        }
        if (resource instanceof IContainer folder) {
            return LeProjects.sources(folder).stream()
                    .findFirst()
                    .map(IResource.class::cast)
                    .orElse(folder);
        }
        return resource;
    }

    private static void show(Optional<? extends IResource> resource) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (workbench.isClosing() || workbench.getWorkbenchWindowCount() == 0) {
            return;
        }
        IWorkbenchWindow window = Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .orElse(workbench.getWorkbenchWindows()[0]);
        window.getShell().forceActive();
        resource.ifPresent(shown -> BasicNewResourceWizard.selectAndReveal(shown, window));
        if (resource.orElse(null) instanceof IFile file) {
            try {
                IDE.openEditor(window.getActivePage(), file);
            } catch (CoreException failure) {
                LeUi.show("Cannot open " + file.getName(), failure);
            }
        }
    }
}
