package org.lelang.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Run;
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
        sources.forEach((path, file) -> build.file(path).ifPresent(built -> {
            built.diagnostics().forEach(diagnostic -> add(file, diagnostic));
            built.needs().stream()
                    .filter(need -> !sources.containsKey(need))
                    .forEach(need -> addErrorOfLibrary(file, built, need));
        }));
        build.unreadable().forEach((path, failure) -> Optional.ofNullable(sources.get(path))
                .ifPresent(
                        file -> problems.add(Problem.of(file, "cannot read the file: " + FileNames.reason(failure)))));
        return problems;
    }

    private void add(IFile file, Diagnostic diagnostic) {
        Code code = diagnostic.code();
        problems.add(Problem.at(file, diagnostic.location(), code, diagnostic.message()));
        String lead = code == Code.CAUSALITY ? "causality cycle, step " : "";
        for (Diagnostic.Note note : diagnostic.notes()) {
            fileOf(note.location().file())
                    .ifPresent(other -> problems.add(Problem.at(other, note.location(), code, lead + note.message())));
        }
    }

    /** A LEC file's ranges refer to a source that this build did not read, and that may have changed since. */
    private Optional<IFile> fileOf(Path path) {
        return Optional.ofNullable(sources.get(path))
                .or(() -> build.file(path).flatMap(read -> LeProjects.filesAt(path).stream()
                        .filter(file -> LeNature.isOn(file.getProject()))
                        .findFirst()));
    }

    /** A faulty callee from outside the project shows at the "run", or nothing would say why there is no output. */
    private void addErrorOfLibrary(IFile file, BuiltFile caller, Path callee) {
        build.file(callee).filter(library -> !library.isLegal()).stream()
                .flatMap(library -> build.closure(library).stream())
                .flatMap(needed -> needed.diagnostics().stream())
                .filter(Diagnostic::isError)
                .findFirst()
                .ifPresent(error -> {
                    Location at = error.location();
                    String message = at.file() + ":" + at.line() + ":" + at.column() + ": " + error.message();
                    problems.add(Problem.at(file, runOf(caller, callee), error.code(), message));
                });
    }

    private static Location runOf(BuiltFile caller, Path callee) {
        return caller.parsed()
                .flatMap(parsed -> {
                    for (var nodes = parsed.model().eAllContents(); nodes.hasNext(); ) {
                        if (nodes.next() instanceof Run run
                                && FileNames.stem(callee).equalsIgnoreCase(run.getModule())) {
                            return Optional.of(parsed.locate(run, LePackage.Literals.RUN__MODULE));
                        }
                    }
                    return Optional.<Location>empty();
                })
                .orElse(Location.startOf(caller.file()));
    }
}
