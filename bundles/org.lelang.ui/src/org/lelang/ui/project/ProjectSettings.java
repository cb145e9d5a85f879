package org.lelang.ui.project;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.lelang.base.FileNames;
import org.lelang.ui.LeUi;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * A project's settings, stored in its {@code .settings/org.lelang.ui.prefs} with one entry a line. Later releases must
 * read these keys.
 *
 * @param libraries the library folders in search order, each absolute or relative to the project
 * @param targets the targets generated on save, named as for {@code le compile -t}
 */
public record ProjectSettings(List<String> libraries, List<String> targets, CodeSettings code) {
    private static final String LIBRARIES = "libraries";
    private static final String TARGETS = "targets";

    public ProjectSettings {
        libraries = List.copyOf(libraries);
        targets = List.copyOf(targets);
    }

    public ProjectSettings(List<String> libraries, List<String> targets) {
        this(libraries, targets, CodeSettings.DEFAULT);
    }

    public static ProjectSettings of(IProject project) {
        Preferences node = node(project);
        return new ProjectSettings(entries(node, LIBRARIES), entries(node, TARGETS), CodeSettings.read(node));
    }

    public static boolean areStoredIn(IFile file) {
        return file.getName().equals(LeUi.ID + ".prefs");
    }

    /** Stores the settings. That changes a file of the project, so a build follows. */
    public void save(IProject project) throws CoreException {
        Preferences node = node(project);
        node.put(LIBRARIES, String.join("\n", libraries));
        node.put(TARGETS, String.join("\n", targets));
        code.write(node);
        try {
            node.flush();
        } catch (BackingStoreException failure) {
            throw new CoreException(Status.error("Cannot save the settings of " + project.getName(), failure));
        }
    }

    /** Where the library folders are on disk. A relative one may go through a linked folder. */
    public List<Path> libraryFolders(IProject project) {
        return libraries.stream()
                .flatMap(library -> {
                    IPath path = IPath.fromOSString(library.replace('\\', '/'));
                    boolean inside = !path.isAbsolute()
                            && path.segmentCount() > 0
                            && !path.segment(0).equals("..");
                    return (inside
                                    ? LeProjects.pathOf(project.getFolder(path))
                                    : LeProjects.pathOf(project)
                                            .map(home -> FileNames.normal(home.resolve(path.toPath()))))
                            .stream();
                })
                .toList();
    }

    private static Preferences node(IProject project) {
        return new ProjectScope(project).getNode(LeUi.ID);
    }

    private static List<String> entries(Preferences node, String key) {
        return node.get(key, "").lines().filter(line -> !line.isBlank()).toList();
    }
}
