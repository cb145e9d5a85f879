package org.lelang.ui.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.lelang.compiler.build.Request;
import org.lelang.ide.workspace.Projects;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.ProjectSettings;

/** A file's libraries and neighbours are those of the LE project that holds it. */
final class EclipseProjects implements Projects {
    @Override
    public List<Path> libraries(Path file) {
        return projectOf(file)
                .map(project -> ProjectSettings.of(project).libraryFolders(project))
                .orElse(List.of());
    }

    @Override
    public List<Path> sources(Path file) {
        return projectOf(file).stream().flatMap(EclipseProjects::sourcesOf).toList();
    }

    /** Any project may name another's folder as a library. */
    @Override
    public List<Path> possibleCallers(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(LeNature::isOn)
                .flatMap(EclipseProjects::sourcesOf)
                .toList();
    }

    private static Optional<IProject> projectOf(Path file) {
        return LeProjects.filesAt(file).stream()
                .map(IFile::getProject)
                .filter(LeNature::isOn)
                .findFirst();
    }

    private static Stream<Path> sourcesOf(IProject project) {
        try {
            return LeProjects.sources(project).stream()
                    .flatMap(source -> LeProjects.pathOf(source).stream())
                    .map(Request::normal);
        } catch (CoreException justClosed) {
            return Stream.empty();
        }
    }
}
