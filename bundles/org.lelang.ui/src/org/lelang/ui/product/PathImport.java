package org.lelang.ui.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.lelang.base.FileNames;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.LeProjects;

/**
 * Brings a file or folder of the disk into the workspace, to be edited where it is. Unless it is in an LE project
 * already, a new project links to its folder, so that none of Eclipse's files is written among the user's.
 */
public final class PathImport {
    /** A file's folder may be a home folder. Past this many entries in depth, its subfolders are left out. */
    private static final int MOST_ENTRIES = 2000;

    private PathImport() {}

    public static IResource resourceFor(Path path) throws CoreException {
        boolean isFolder = Files.isDirectory(path);
        Path folder = isFolder ? path : FileNames.folder(path);
        Optional<IContainer> known = find(folder);
        if (known.isEmpty() && openEnclosingProject(folder)) {
            known = find(folder);
        }
        IContainer container = known.isPresent() ? known.get() : link(folder, !isFolder && isLarge(folder));
        LeNature.addTo(container.getProject());
        container.refreshLocal(IResource.DEPTH_INFINITE, null);
        return isFolder ? container : container.getFile(IPath.fromOSString(FileNames.name(path)));
    }

    private static Optional<IContainer> find(Path folder) throws CoreException {
        for (IContainer container : root().findContainersForLocationURI(folder.toUri())) {
            IProject project = container.getProject();
            if (project != null) {
                project.open(null);
                if (!container.exists()) {
                    project.refreshLocal(IResource.DEPTH_INFINITE, null);
                }
                if (container.exists()) {
                    return Optional.of(container);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean openEnclosingProject(Path folder) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        for (Path home = folder; home != null; home = home.getParent()) {
            Path file = home.resolve(IProjectDescription.DESCRIPTION_FILE_NAME);
            if (Files.isRegularFile(file)) {
                IProjectDescription description;
                try {
                    description = workspace.loadProjectDescription(IPath.fromPath(file));
                } catch (CoreException notOfEclipse) {
                    continue;
                }
                if (description.hasNature(LeNature.ID)) {
                    if (root().findContainersForLocationURI(home.toUri()).length > 0) {
                        return false;
                    }
                    boolean inWorkspace = description.getLocationURI() == null;
                    LeProjects.create(
                            inWorkspace ? description.getName() : freeName(description.getName()),
                            description.getLocationURI());
                    return true;
                }
            }
        }
        return false;
    }

    private static IFolder link(Path folder, boolean shallow) throws CoreException {
        String name = FileNames.name(folder).replaceAll("^\\.+|[\\\\:]", "_");
        name = name.isEmpty() ? "root" : name;
        IFolder link = LeProjects.create(freeName(name), null).getFolder(name);
        if (shallow) {
            link.createFilter(
                    IResourceFilterDescription.INCLUDE_ONLY | IResourceFilterDescription.FOLDERS,
                    new FileInfoMatcherDescription(
                            "org.eclipse.core.resources.regexFilterMatcher", LeProjects.OUTPUT_FOLDER),
                    IResource.NONE,
                    null);
        }
        link.createLink(folder.toUri(), IResource.NONE, null);
        return link;
    }

    /** A name that no project has, nor any folder of the workspace, nor the examples. */
    private static String freeName(String wanted) {
        String name = wanted;
        for (int n = 2; isTaken(name); n++) {
            name = wanted + "-" + n;
        }
        return name;
    }

    private static boolean isTaken(String name) {
        return name.equals(Examples.PROJECT)
                || root().getProject(name).exists()
                || Files.exists(root().getLocation().toPath().resolve(name));
    }

    private static boolean isLarge(Path folder) {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.skip(MOST_ENTRIES).findAny().isPresent();
        } catch (IOException | UncheckedIOException unreadable) {
            return true;
        }
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
