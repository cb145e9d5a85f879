package org.lelang.ui.follow;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.lelang.syntax.names.NameKind;
import org.lelang.ui.project.LeProjects;

/**
 * What a rename, or its undo, has done to a signal, a state or a module.
 *
 * @param files where the module's file is before and after; a follower may know it by either
 * @param module the name that its module had
 */
public record NewName(Set<Path> files, String module, boolean isOfMainModule, NameKind kind, String from, String to) {
    public boolean isIn(IResource file) {
        return LeProjects.pathOf(file).filter(files::contains).isPresent();
    }

    /** A list of the inputs and outputs of these programs, as they are now called. */
    public List<String> inSignals(List<String> names, Stream<IFile> programs) {
        return kind.isPort() && isOfMainModule && programs.anyMatch(this::isIn)
                ? names.stream()
                        .map(name -> name.equals(from) || name.startsWith(from + "[")
                                ? to + name.substring(from.length())
                                : name)
                        .toList()
                : names;
    }

    NewName inverse() {
        return new NewName(files, kind == NameKind.MODULE ? to : module, isOfMainModule, kind, to, from);
    }
}
