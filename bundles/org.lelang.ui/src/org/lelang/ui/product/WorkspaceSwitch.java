package org.lelang.ui.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.lelang.base.FileNames;

/**
 * Makes File &gt; Switch Workspace work without Eclipse's native launcher. The workbench leaves the arguments of its
 * next start in a system property, for that launcher; the start script reads the workspace from a file instead.
 */
public final class WorkspaceSwitch implements IWorkbenchListener {
    private static final String NEXT_ARGUMENTS = "eclipse.exitdata";

    private final Path file;

    public WorkspaceSwitch(Path file) {
        this.file = file;
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        List<String> arguments = System.getProperty(NEXT_ARGUMENTS, "").lines().toList();
        // Eclipse would print what no launcher takes.
        System.clearProperty(NEXT_ARGUMENTS);
        int option = arguments.lastIndexOf("-data");
        // A plain restart names the present workspace, and as a URL.
        if (option >= 0 && !arguments.get(option + 1).startsWith("file:")) {
            try {
                Files.createDirectories(FileNames.folder(file));
                Files.write(file, List.of(arguments.get(option + 1)));
            } catch (IOException failure) {
                ILog.of(WorkspaceSwitch.class).error("Cannot name the next workspace in " + file, failure);
            }
        }
    }
}
