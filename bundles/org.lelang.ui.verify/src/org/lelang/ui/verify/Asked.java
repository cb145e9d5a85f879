package org.lelang.ui.verify;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.lelang.base.FileNames;
import org.lelang.ui.follow.MovedResources;
import org.lelang.ui.project.LeProjects;

/** A file that a question is about. It follows the file's moves, for the question and for what its answer can open. */
final class Asked {
    private volatile IFile file;

    Asked(IFile file) {
        this.file = file;
    }

    IFile file() {
        return file;
    }

    String name() {
        return file.getName();
    }

    Optional<Path> path() {
        return LeProjects.pathOf(file).map(FileNames::normal);
    }

    void follow(MovedResources moves) {
        file = moves.follow(file);
    }
}
