package org.lelang.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.lelang.ide.workspace.Projects;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.ProjectSources;

/** A file's libraries and neighbours are those of the LE project that holds it. */
final class EclipseProjects implements Projects {
    @Override
    public List<Path> libraries(Path file) {
        return ProjectSources.librariesAt(file);
    }

    @Override
    public List<Path> sources(Path file) {
        return ProjectSources.projectAt(file).stream()
                .flatMap(EclipseProjects::sourcesOf)
                .toList();
    }

    /** Any project may name another's folder as a library. */
    @Override
    public List<Path> possibleCallers(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(LeNature::isOn)
                .flatMap(EclipseProjects::sourcesOf)
                .toList();
    }

    private static Stream<Path> sourcesOf(IProject project) {
        try {
            return ProjectSources.of(project).files().keySet().stream();
        } catch (CoreException justClosed) {
            return Stream.empty();
        }
    }
}
