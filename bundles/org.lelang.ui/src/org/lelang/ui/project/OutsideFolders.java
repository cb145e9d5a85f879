package org.lelang.ui.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.lelang.base.FileNames;
import org.lelang.circuit.lec.LecFile;
import org.lelang.compiler.build.Request;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.ui.LeUi;

/**
 * Looks each second at the folders outside the workspace that a project's programs come from. When a program there
 * changes it touches the project, so the builder, the editors, the simulation and the proofs hear of it as of any
 * change. It polls because a folder may be missing for a time, or be on a network disk, which sends no events.
 */
public final class OutsideFolders extends Job {
    private static final QualifiedName KEY = new QualifiedName(LeUi.ID, "outsideFolders");
    private static final long PERIOD_MILLIS = 1_000;

    private record Stamp(String name, long size, long modified) {}

    private final IProject project;
    private final Map<Path, Set<Stamp>> stamps = new ConcurrentHashMap<>();

    private OutsideFolders(IProject project) {
        super("Watching the libraries of " + project.getName());
        this.project = project;
        setSystem(true);
        setPriority(DECORATE);
    }

    /**
     * Adds a build's libraries, and the folders of the files that it read. They are watched while the project is open.
     */
    public static synchronized void watch(IProject project, Request request, Collection<Path> read) {
        try {
            OutsideFolders job =
                    project.getSessionProperty(KEY) instanceof OutsideFolders known && known.project.equals(project)
                            ? known
                            : new OutsideFolders(project);
            project.setSessionProperty(KEY, job);
            // A new folder counts as changed, since it may have been after the build read it.
            Stream.concat(request.libraries().stream(), read.stream().map(FileNames::folder))
                    .distinct()
                    .forEach(folder -> job.stamps.putIfAbsent(folder, Set.of()));
            job.schedule(PERIOD_MILLIS);
        } catch (CoreException justClosed) {
            // It has nothing to watch any more.
        }
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            if (PlatformUI.getWorkbench().isClosing() || project.getSessionProperty(KEY) != this) {
                return Status.OK_STATUS;
            }
            boolean changed = false;
            for (Path folder : stamps.keySet()) {
                Set<Stamp> now = isInWorkspace(folder) ? Set.of() : stampsOf(folder);
                changed |= !now.equals(stamps.put(folder, now));
            }
            if (changed) {
                project.touch(monitor);
            }
            schedule(PERIOD_MILLIS);
        } catch (CoreException justClosed) {
            // Its next build starts another watch.
        }
        return Status.OK_STATUS;
    }

    private boolean isInWorkspace(Path folder) {
        return Stream.of(project.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri()))
                .anyMatch(container -> container.getType() != IResource.ROOT && container.isAccessible());
    }

    private static Set<Stamp> stampsOf(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file -> Stream.of(ParsedFile.EXTENSION, LecFile.EXTENSION)
                        .anyMatch(file.getName().toLowerCase(Locale.ROOT)::endsWith))
                .map(file -> new Stamp(file.getName(), file.length(), file.lastModified()))
                .collect(Collectors.toSet());
    }
}
