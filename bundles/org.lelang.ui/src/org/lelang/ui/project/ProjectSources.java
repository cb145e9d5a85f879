package org.lelang.ui.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.lelang.base.FileNames;
import org.lelang.compiler.build.Request;

/**
 * What the compiler is given for a project.
 *
 * @param files its sources on the local disk, by their normal paths
 */
public record ProjectSources(IProject project, Map<Path, IFile> files) {
    public static ProjectSources of(IProject project) throws CoreException {
        Map<Path, IFile> files = new LinkedHashMap<>();
        for (IFile file : LeProjects.sources(project)) {
            LeProjects.pathOf(file).ifPresent(path -> files.putIfAbsent(FileNames.normal(path), file));
        }
        return new ProjectSources(project, files);
    }

    /** The LE project that holds a file; of several, the first. */
    public static Optional<IProject> projectAt(Path file) {
        return LeProjects.filesAt(file).stream()
                .map(IFile::getProject)
                .filter(LeNature::isOn)
                .findFirst();
    }

    public static List<Path> librariesOf(IProject project) {
        return ProjectSettings.of(project).libraryFolders(project);
    }

    /** Those of the LE project that holds a file. */
    public static List<Path> librariesAt(Path file) {
        return projectAt(file).map(ProjectSources::librariesOf).orElse(List.of());
    }

    public Request request() {
        return new Request(List.copyOf(files.keySet()), librariesOf(project));
    }
}
