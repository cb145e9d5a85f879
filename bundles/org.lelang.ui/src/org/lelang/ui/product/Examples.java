package org.lelang.ui.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.lelang.base.FileNames;
import org.lelang.ui.project.LeProjects;

/** The examples as a project. It is a copy, so users may edit it, and it is never copied over. */
public final class Examples {
    public static final String PROJECT = "examples";

    private static final String FIRST_TO_READ = "ABRO.le";

    private Examples() {}

    /** Imports the folder unless the workspace has the project, and then gives the example to show first. */
    public static Optional<IFile> importOnce(Path folder) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        if (root.getProject(PROJECT).exists() || !Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try {
            copyMissing(folder, root.getLocation().toPath().resolve(PROJECT));
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot copy the examples: " + FileNames.reason(failure), failure));
        }
        IProject project = LeProjects.create(PROJECT, null);
        return LeProjects.sources(project).stream()
                .min(Comparator.comparing(file -> !file.getName().equalsIgnoreCase(FIRST_TO_READ)));
    }

    private static void copyMissing(Path from, Path to) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(from)) {
            entries = listing.toList();
        }
        Files.createDirectories(to);
        for (Path entry : entries) {
            String name = FileNames.name(entry);
            Path copy = to.resolve(name);
            if (name.equals(LeProjects.OUTPUT_FOLDER)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                copyMissing(entry, copy);
            } else if (!Files.exists(copy)) {
                // Not Files.copy: the copy must be writable even if the installation is not.
                Files.write(copy, Files.readAllBytes(entry));
            }
        }
    }
}
