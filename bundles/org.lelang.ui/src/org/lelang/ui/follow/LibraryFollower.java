package org.lelang.ui.follow;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IStartup;
import org.lelang.base.FileNames;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.ProjectSettings;

/** Keeps the library folders of each project's settings when they move, or their project does. */
public final class LibraryFollower implements IStartup, Follower {
    @Override
    public void earlyStartup() {
        Followers.ALL.add(this);
    }

    @Override
    public void moved(MovedResources moves) throws CoreException {
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (LeNature.isOn(project)) {
                ProjectSettings settings = ProjectSettings.of(project);
                List<String> libraries = settings.libraries().stream()
                        .map(entry -> follow(entry, project, moves))
                        .toList();
                if (!libraries.equals(settings.libraries())) {
                    new ProjectSettings(libraries, settings.targets(), settings.code()).save(project);
                }
            }
        }
    }

    @Override
    public void renamed(NewName name) {
        // The settings name only folders.
    }

    private static String follow(String entry, IProject project, MovedResources moves) {
        IPath path = IPath.fromOSString(entry.replace('\\', '/'));
        Optional<IResource> inside = moves.from(project.getFullPath().append(path))
                .filter(folder -> !path.isAbsolute() && folder.getProject().equals(project) && !folder.equals(project));
        if (inside.isPresent()) {
            return inside.get().getProjectRelativePath().toString();
        }
        return new ProjectSettings(List.of(entry), List.of())
                .libraryFolders(project).stream()
                        .filter(folder -> !moves.follow(folder).equals(folder))
                        .map(moves::follow)
                        .flatMap(folder -> LeProjects.pathOf(project)
                                .map(home -> path.isAbsolute() ? folder.toString() : FileNames.relative(home, folder))
                                .stream())
                        .findFirst()
                        .orElse(entry);
    }
}
