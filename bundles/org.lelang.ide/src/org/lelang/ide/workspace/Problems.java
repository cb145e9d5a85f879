package org.lelang.ide.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Run;

/**
 * Says where an editor shows the diagnostics of a build: each is listed once, and marked again at each of its notes.
 */
public final class Problems {
    /**
     * A place to mark.
     *
     * @param partOf the problem that this is a further place of; a list of problems then leaves this out
     */
    public record Shown(Diagnostic diagnostic, Optional<Diagnostic> partOf) {
        Shown(Diagnostic listed) {
            this(listed, Optional.empty());
        }
    }

    private Problems() {}

    /**
     * Those that lie in one file, whichever file's they are. A problem of a file that the user does not see is listed
     * at its first place in this one.
     */
    public static List<Shown> in(Build build, Path file, Predicate<Path> showsItsOwn) {
        Path normal = FileNames.normal(file);
        Set<Diagnostic> listed = new HashSet<>();
        List<Shown> here = new ArrayList<>();
        for (BuiltFile built : build.files().values()) {
            boolean own = built.file().equals(normal);
            for (Shown shown : of(build, built, own ? showsItsOwn : need -> true)) {
                if (shown.diagnostic().location().file().equals(normal)) {
                    boolean hidden = !own && !showsItsOwn.test(built.file());
                    boolean standsIn =
                            hidden && shown.partOf().filter(listed::add).isPresent();
                    here.add(standsIn ? new Shown(standIn(shown)) : shown);
                }
            }
        }
        return here.stream().distinct().toList();
    }

    /**
     * Those that one file gives rise to. A note may lie in another file.
     *
     * @param showsItsOwn the callees' files whose errors the user sees anyway; any other's shows at its "run"
     */
    public static List<Shown> of(Build build, BuiltFile built, Predicate<Path> showsItsOwn) {
        List<Shown> problems = new ArrayList<>();
        for (Diagnostic diagnostic : built.diagnostics()) {
            problems.add(new Shown(diagnostic));
            diagnostic.notes().stream()
                    .filter(note -> !note.location().equals(diagnostic.location()))
                    .collect(Collectors.groupingBy(
                            Diagnostic.Note::location,
                            LinkedHashMap::new,
                            Collectors.mapping(Diagnostic.Note::message, Collectors.joining("; "))))
                    .forEach((place, notes) -> problems.add(new Shown(
                            new Diagnostic(diagnostic.code(), place, diagnostic.message() + "\nHere: " + notes),
                            Optional.of(diagnostic))));
        }
        built.needs().stream().filter(showsItsOwn.negate()).forEach(need -> errorOfCallee(build, built, need)
                .map(Shown::new)
                .ifPresent(problems::add));
        return problems;
    }

    private static Diagnostic standIn(Shown step) {
        Diagnostic whole = step.partOf().orElseThrow();
        return new Diagnostic(whole.code(), step.diagnostic().location(), whole.message(), whole.notes());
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
