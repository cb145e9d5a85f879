package org.lelang.ui.verify;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.simulation.proof.SureWarnings;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.MonitorProgress;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.workspace.OpenSources;

/**
 * After a save, marks the {@link SureWarnings} of the saved sources, and looks again at those marked before. It runs in
 * the background with no lock, and starts over at the next save.
 */
public final class SaveCheck implements IStartup {
    /** The family of its job. */
    public static final Object FAMILY = SaveCheck.class;

    public static final String WARNING = MarginNote.PREFIX + "warning";

    /** More than these at once were not saved by hand. */
    private static final int MOST_SAVED = 20;

    private final Set<IFile> pending = ConcurrentHashMap.newKeySet();
    private final Job job = new Job("Looking for faults and dead code") {
        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                check(new MonitorProgress(monitor));
                return Status.OK_STATUS;
            } catch (CancellationException | CoreException overtaken) {
                return Status.CANCEL_STATUS;
            }
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == FAMILY;
        }
    };

    @Override
    public void earlyStartup() {
        job.setSystem(true);
        job.setPriority(Job.DECORATE);
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(event -> changed(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    }

    private void changed(IResourceDelta delta) {
        if (SavedTexts.mayChange(delta)) {
            List<IFile> saved = saved(delta).toList();
            job.cancel();
            pending.addAll(saved.size() <= MOST_SAVED ? saved : List.of());
            job.schedule();
        }
    }

    private static Stream<IFile> saved(IResourceDelta delta) {
        return delta.getResource() instanceof IFile file
                ? Stream.of(file)
                        .filter(any -> (delta.getFlags() & IResourceDelta.CONTENT) != 0 && LeProjects.isSource(file))
                : Stream.of(delta.getAffectedChildren()).flatMap(SaveCheck::saved);
    }

    private void check(Progress progress) throws CoreException {
        for (IMarker marker :
                ResourcesPlugin.getWorkspace().getRoot().findMarkers(WARNING, false, IResource.DEPTH_INFINITE)) {
            pending.add((IFile) marker.getResource());
        }
        for (IFile file : List.copyOf(pending)) {
            if (file.exists()) {
                List<SureWarnings.Sure> found = warnings(file, progress);
                progress.checkCancelled();
                file.deleteMarkers(WARNING, false, IResource.DEPTH_ZERO);
                found.forEach(each -> new MarginNote("warning", each.place(), each.message()).show());
            }
            pending.remove(file);
            if (progress.isCancelled()) {
                pending.add(file);
            }
        }
    }

    private static List<SureWarnings.Sure> warnings(IFile file, Progress progress) {
        try {
            return LeProjects.pathOf(file)
                    .map(FileNames::normal)
                    .map(path -> SureWarnings.in(path, OpenSources.saved().buildWithCallers(path, progress), progress))
                    .orElse(List.of());
        } catch (DiagnosticException limit) {
            return List.of();
        }
    }
}
