package org.lelang.ui.diagram.sirius.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;
import org.osgi.framework.FrameworkUtil;

/** Keeps unsaved text that has no place in its own file any more. */
final class Rescue {
    private Rescue() {}

    /** Writes it beside the file, or else among the workspace's own data. Returns a sentence that says where. */
    static String keep(IFile file, Path path, TextFile text) {
        Path spare = Platform.getStateLocation(FrameworkUtil.getBundle(Rescue.class))
                .toPath()
                .resolve(file.getName());
        String failure = "";
        for (Path place : file.getParent().isAccessible() ? List.of(path, spare) : List.of(spare)) {
            try {
                Path copy = place.resolveSibling(file.getName() + ".unsaved");
                for (int i = 2; Files.exists(copy); i++) {
                    copy = place.resolveSibling(file.getName() + ".unsaved" + i);
                }
                Files.write(copy, text.encode(), StandardOpenOption.CREATE_NEW);
                if (place == spare) {
                    return "Your unsaved version is in " + copy + ".";
                }
                IFile shown = file.getParent().getFile(IPath.fromPath(copy.getFileName()));
                Job.createSystem("Showing " + shown.getName(), (ICoreRunnable) monitor -> shown.refreshLocal(0, null))
                        .schedule();
                return "Your unsaved version is beside it, in " + shown.getName() + ".";
            } catch (IOException unwritable) {
                failure = FileNames.reason(unwritable);
            }
        }
        return "Your unsaved version could not be kept: " + failure;
    }
}
