package org.lelang.ide.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Run;

/** Says where an editor shows the diagnostics of a build: each at its own place, and again at each of its notes. */
public final class Problems {
    private Problems() {}

    /** Those that lie in one file, whichever file's they are. */
    public static List<Diagnostic> in(Build build, Path file, Predicate<Path> showsItsOwn) {
        Path normal = FileNames.normal(file);
        return build.files().values().stream()
                .flatMap(built -> of(build, built, built.file().equals(normal) ? showsItsOwn : need -> true).stream())
                .filter(problem -> problem.location().file().equals(normal))
                .distinct()
                .toList();
    }

    /**
     * Those that one file gives rise to. A note may lie in another file.
     *
     * @param showsItsOwn the callees' files whose errors the user sees anyway; any other's shows at its "run"
     */
    public static List<Diagnostic> of(Build build, BuiltFile built, Predicate<Path> showsItsOwn) {
        List<Diagnostic> problems = new ArrayList<>();
        for (Diagnostic diagnostic : built.diagnostics()) {
            problems.add(diagnostic);
            String lead = diagnostic.code() == Code.CAUSALITY ? "causality cycle, step " : "";
            diagnostic
                    .notes()
                    .forEach(note ->
                            problems.add(new Diagnostic(diagnostic.code(), note.location(), lead + note.message())));
        }
        built.needs().stream().filter(showsItsOwn.negate()).forEach(need -> errorOfCallee(build, built, need)
                .ifPresent(problems::add));
        return problems;
    }

    private static Optional<Diagnostic> errorOfCallee(Build build, BuiltFile caller, Path callee) {
        return build.file(callee).filter(library -> !library.isLegal()).stream()
                .flatMap(library -> build.closure(library).stream())
                .flatMap(needed -> needed.diagnostics().stream())
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> {
                    Location at = error.location();
                    String message = at.file() + ":" + at.line() + ":" + at.column() + ": " + error.message();
                    return new Diagnostic(error.code(), runOf(caller, callee), message);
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
