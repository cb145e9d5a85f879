package org.lelang.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.compiler.build.Build;
import org.lelang.ide.workspace.Problems;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.LeProjects;

/** Decides which resource shows each diagnostic of a build, and each of its steps. */
final class BuildProblems {
    private final Map<Path, IFile> sources;
    private final Build build;
    private final List<Problem> problems = new ArrayList<>();

    BuildProblems(Map<Path, IFile> sources, Build build) {
        this.sources = sources;
        this.build = build;
    }

    List<Problem> all() {
        sources.forEach(
                (path, file) -> build.file(path).ifPresent(built -> Problems.of(build, built, sources::containsKey)
                        .forEach(this::add)));
        build.unreadable().forEach((path, failure) -> Optional.ofNullable(sources.get(path))
                .ifPresent(
                        file -> problems.add(Problem.of(file, "cannot read the file: " + FileNames.reason(failure)))));
        return problems;
    }

    private void add(Problems.Shown shown) {
        Diagnostic problem = shown.diagnostic();
        fileOf(problem.location().file())
                .map(file -> Problem.at(file, problem.location(), problem.code(), problem.message()))
                .ifPresent(marker -> problems.add(shown.partOf().isPresent() ? marker.asNote() : marker));
    }

    /** A LEC file's ranges refer to a source that this build did not read, and that may have changed since. */
    private Optional<IFile> fileOf(Path path) {
        return Optional.ofNullable(sources.get(path))
                .or(() -> build.file(path).flatMap(read -> LeProjects.filesAt(path).stream()
                        .filter(file -> LeNature.isOn(file.getProject()))
                        .findFirst()));
    }
}
