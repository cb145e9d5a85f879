package org.lelang.ui.follow;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.runtime.IPath;
import org.lelang.ui.project.LeProjects;

/** The files, folders and projects that one change of the workspace has moved or renamed, with all that they hold. */
public final class MovedResources {
    private final Map<IPath, IResource> byPath = new HashMap<>();
    private final Map<Path, Path> byLocation = new HashMap<>();

    public MovedResources(IResourceDelta delta) {
        add(delta);
    }

    /** The resources at their new places. */
    public Collection<IResource> arrived() {
        return Collections.unmodifiableCollection(byPath.values());
    }

    /** What was at this path of the workspace, if it has moved. */
    public Optional<IResource> from(IPath old) {
        return Optional.ofNullable(byPath.get(old.makeAbsolute()));
    }

    public IFile follow(IFile file) {
        return byPath.get(file.getFullPath()) instanceof IFile moved ? moved : file;
    }

    /** The same for a place on disk. */
    public Path follow(Path location) {
        return byLocation.getOrDefault(location, location);
    }

    private void add(IResourceDelta delta) {
        if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
            IPath old = delta.getMovedFromPath();
            IWorkspaceRoot root = delta.getResource().getWorkspace().getRoot();
            // A project that has been renamed has no location. Its files have moved only if it lies in the workspace's.
            IPath was = Optional.of(old)
                    .filter(path -> path.segmentCount() > 1)
                    .map(path -> root.getFile(path).getLocation())
                    .orElse(root.getLocation().append(old));
            byPath.put(old, delta.getResource());
            LeProjects.pathOf(delta.getResource()).ifPresent(now -> byLocation.put(was.toPath(), now));
        }
        Stream.of(delta.getAffectedChildren()).forEach(this::add);
    }
}
