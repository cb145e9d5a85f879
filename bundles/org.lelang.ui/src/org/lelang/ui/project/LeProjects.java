package org.lelang.ui.project;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;
import org.lelang.compiler.build.Outputs;

/** Creates LE projects, and goes between Eclipse's resources and the compiler's paths. */
public final class LeProjects {
    /** The folder, beside each source, that takes what is generated from it. */
    public static final String OUTPUT_FOLDER = Outputs.FOLDER;

    private LeProjects() {}

    /**
     * Creates and opens an LE project. Files that are at its location already become its content.
     *
     * @param location null for a folder of that name in the workspace
     */
    public static IProject create(String name, @Nullable URI location) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IProject project = workspace.getRoot().getProject(name);
        IProjectDescription description = workspace.newProjectDescription(name);
        description.setLocationURI(location);
        workspace.run(
                monitor -> {
                    project.create(description, null);
                    project.open(null);
                    if (project.getDefaultCharset(false) == null) {
                        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
                    }
                    LeNature.addTo(project);
                },
                null);
        return project;
    }

    public static boolean isSource(IResource resource) {
        return resource.getType() == IResource.FILE && "le".equalsIgnoreCase(resource.getFileExtension());
    }

    /** The LE files in and below a folder or project, but for those in output folders and hidden ones. */
    public static List<IFile> sources(IContainer container) throws CoreException {
        List<IFile> sources = new ArrayList<>();
        container.accept(resource -> {
            if (resource instanceof IFile file && isSource(file)) {
                sources.add(file);
            }
            String name = resource.getName();
            return resource.equals(container) || !name.equals(OUTPUT_FOLDER) && !name.startsWith(".");
        });
        return sources;
    }

    /** Where the resource is on disk, if it is in the local file system. */
    public static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    /** The files of open projects that stand for this path. Links and nested projects can give several. */
    public static List<IFile> filesAt(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .toList();
    }

    /** Whether a delta adds, removes or rewrites a file that passes the test, or touches a project. */
    public static boolean changes(IResourceDelta delta, Predicate<IFile> test) {
        if (delta.getResource() instanceof IFile file) {
            return (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0)
                    && test.test(file);
        }
        return (delta.getFlags() & IResourceDelta.DESCRIPTION) != 0
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(child -> changes(child, test));
    }
}
