package org.lelang.ide.navigate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lelang.ide.index.RunSite;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.NameKind;

/** Finds the places that declare and use a target. */
public final class References {
    private References() {}

    /** In every file that could run its module; its own file first, and each in the order of the text. */
    public static List<Reference> of(Snapshot snapshot, Referent target) {
        boolean reachesCallers =
                target.kind() == NameKind.MODULE || target.kind().isInterface();
        List<SourceIndex> files = reachesCallers
                ? snapshot.possibleCallers(target.module().file())
                : List.of(target.symbol().orElseThrow().module().file());
        return files.stream()
                .flatMap(file -> in(snapshot, file, target).stream())
                .toList();
    }

    /** Those of one file, in the order of the text. */
    public static List<Reference> in(Snapshot snapshot, SourceIndex file, Referent target) {
        List<Reference> found = new ArrayList<>();
        target.symbol()
                .filter(symbol -> symbol.module().file().path().equals(file.path()))
                .ifPresent(symbol -> found.addAll(inOwnModule(snapshot, symbol)));
        if (target.kind() == NameKind.MODULE) {
            file.words().stream()
                    .filter(word -> word.role().namesModule() && names(snapshot, word, target.module()))
                    .forEach(word -> found.add(new Reference(word, Reference.Kind.USE)));
        } else if (target.kind().isInterface()) {
            for (RunSite run : runsOf(snapshot, file, target.module())) {
                run.renaming(target.name())
                        .map(RunSite.Pair::formal)
                        .or(() -> Optional.of(run.callee())
                                .filter(byName -> target.kind().isPort()))
                        .ifPresent(word -> found.add(new Reference(word, Reference.Kind.BINDING)));
            }
        }
        found.sort(Comparator.comparingInt(reference -> reference.word().offset()));
        return found;
    }

    /** The declaration and the uses in the symbol's own module. A "run" that binds it by its name is one. */
    public static List<Reference> inOwnModule(Snapshot snapshot, Symbol symbol) {
        List<Reference> found = new ArrayList<>();
        symbol.words().forEach(word -> found.add(new Reference(word, kindOf(snapshot, word))));
        for (RunSite run : bindingByName(snapshot, symbol)) {
            found.add(new Reference(run.callee(), kindOf(snapshot, run, symbol.name())));
        }
        found.sort(Comparator.comparingInt(reference -> reference.word().offset()));
        return found;
    }

    /** The runs that give a signal to their callee because it has one of the same name. */
    public static List<RunSite> bindingByName(Snapshot snapshot, Symbol signal) {
        String name = signal.name();
        return signal.module().runs().stream()
                .filter(run -> signal.kind().isSignal()
                        && snapshot.callee(run)
                                .flatMap(callee -> callee.declared(name))
                                .isPresent()
                        && run.renaming(name).isEmpty()
                        && run.actual(name).equals(Optional.of(signal)))
                .toList();
    }

    /** The runs of a module, in every file. */
    public static List<RunSite> runsOf(Snapshot snapshot, FoundModule module) {
        return snapshot.possibleCallers(module.file()).stream()
                .flatMap(file -> runsOf(snapshot, file, module).stream())
                .toList();
    }

    private static List<RunSite> runsOf(Snapshot snapshot, SourceIndex file, FoundModule module) {
        return file.modules().stream()
                .flatMap(caller -> caller.runs().stream())
                .filter(run -> names(snapshot, run.callee(), module))
                .toList();
    }

    private static boolean names(Snapshot snapshot, Word word, FoundModule module) {
        return word.is(module.name())
                && snapshot.callee(word.module(), word.text())
                        .filter(module::isSame)
                        .isPresent();
    }

    private static Reference.Kind kindOf(Snapshot snapshot, Word word) {
        return switch (word.role()) {
            case DECLARATION -> Reference.Kind.DECLARATION;
            case EMIT -> Reference.Kind.EMIT;
            case ASSIGN -> Reference.Kind.ASSIGN;
            case TEST, VALUE, ACTUAL -> {
                if (word.symbol().filter(symbol -> !symbol.kind().isSignal()).isPresent()) {
                    yield Reference.Kind.READ;
                }
                yield word.run()
                        .flatMap(run -> run.renamingAt(word)
                                .map(pair -> kindOf(snapshot, run, pair.formal().text())))
                        .orElse(Reference.Kind.TEST);
            }
            default -> Reference.Kind.USE;
        };
    }

    private static Reference.Kind kindOf(Snapshot snapshot, RunSite run, String formal) {
        return snapshot.callee(run).flatMap(callee -> callee.kindOf(formal)).equals(Optional.of(NameKind.OUTPUT))
                ? Reference.Kind.EMIT
                : Reference.Kind.TEST;
    }
}
