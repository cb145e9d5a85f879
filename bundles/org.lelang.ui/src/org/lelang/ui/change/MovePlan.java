package org.lelang.ui.change;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.change.Changes;
import org.lelang.ide.refactor.FileMoves;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.ProjectSources;
import org.lelang.ui.show.Waiting;
import org.lelang.ui.workspace.OpenSources;

/** The resources that one of Eclipse's own refactorings is about to move or rename, and what must change with them. */
final class MovePlan {
    static final String NAME = "LE's \"Run:\" folders and traces";

    private final Map<Path, Path> moves = new HashMap<>();
    private final Map<Path, IProject> projects = new HashMap<>();

    /** A link's target stays where it is, and so does a project that lies outside the workspace's folder. */
    void add(IResource resource, IContainer parent, String name) {
        boolean stays = resource.isLinked()
                || resource instanceof IProject
                        && !parent.getLocation().append(resource.getName()).equals(resource.getLocation());
        LeProjects.pathOf(resource).filter(any -> !stays).ifPresent(from -> LeProjects.pathOf(parent)
                .ifPresent(folder -> {
                    moves.put(from, folder.resolve(name));
                    projects.put(from, resource instanceof IProject renamed ? renamed : parent.getProject());
                }));
    }

    /** Null if nothing must change, as Eclipse wants it. */
    @Nullable
    Change change() throws CoreException {
        List<Path> sources = new ArrayList<>();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (LeNature.isOn(project)) {
                sources.addAll(ProjectSources.of(project).files().keySet());
            }
        }
        FileMoves plain = new FileMoves(OpenSources.snapshot(), moves, source -> List.of());
        FileMoves plan = new FileMoves(OpenSources.snapshot(), moves, source -> librariesOf(source).stream()
                .map(plain::after)
                .toList());
        Changes changes = Waiting.forResult(
                        progress -> plan.changes(sources.stream().distinct().toList()))
                .orElseThrow(OperationCanceledException::new);
        return changes.edited().isEmpty() && changes.moved().isEmpty()
                ? null
                : WorkspaceChanges.before(plan, NAME, changes);
    }

    /** Those of the project that it will be in. */
    private List<Path> librariesOf(Path source) {
        return projects.entrySet().stream()
                .filter(moved -> source.startsWith(moved.getKey()))
                .findFirst()
                .map(moved -> ProjectSources.librariesOf(moved.getValue()))
                .orElseGet(() -> ProjectSources.librariesAt(source));
    }
}
