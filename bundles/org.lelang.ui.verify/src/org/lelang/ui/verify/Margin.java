package org.lelang.ui.verify;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Keeps the markers of one answer as they should be. It works in the background, since markers wait for the workspace.
 */
final class Margin {
    private final Job update = Job.createSystem("Showing verdicts", (ICoreRunnable) monitor -> replace());
    private volatile List<MarginNote> wanted = List.of();
    private List<IMarker> shown = List.of();

    void show(List<MarginNote> notes) {
        if (!notes.equals(wanted)) {
            wanted = notes;
            update.schedule();
        }
    }

    private void replace() throws CoreException {
        ResourcesPlugin.getWorkspace().deleteMarkers(shown.toArray(IMarker[]::new));
        shown = wanted.stream().flatMap(note -> note.show().stream()).toList();
    }
}
