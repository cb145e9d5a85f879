package org.lelang.ide.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lelang.base.FileNames;
import org.lelang.ide.change.Headers;
import org.lelang.ide.index.Comments;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.RunSite;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.ModuleCatalogue;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.print.LeText;

/** Proposes the names that fit one place. */
final class NameProposals {
    private final Snapshot snapshot;
    private final Word before;
    private final ModuleIndex module;
    private final OperandProposals operands;
    private final String typed;
    private final List<Proposal> proposals;

    NameProposals(Snapshot snapshot, Word before, int start, String typed, List<Proposal> proposals) {
        this.snapshot = snapshot;
        this.before = before;
        operands = new OperandProposals(before, start, typed, proposals);
        this.typed = typed;
        this.proposals = proposals;
        module = before.module();
    }

    void addFor(Role role) {
        switch (role) {
            case TEST -> operands.addOperands();
            case VALUE -> operands.addValued();
            case EMIT -> operands.addEmittable();
            case ASSIGN -> operands.addVariables();
            case EXIT ->
                before.element().ifPresent(exit -> module.trapsAround(exit).forEach(this::add));
            case ACTUAL -> actuals();
            case FORMAL -> formals();
            case SOURCE, TARGET -> states(role == Role.TARGET);
            case CALLEE, FOLDER_OF -> modules(role == Role.CALLEE);
            default -> {
                // A new name comes here.
            }
        }
    }

    private void states(boolean finalOnes) {
        module.states().values().stream()
                .filter(state -> finalOnes || !state.isFinalState())
                .forEach(this::add);
    }

    private void modules(boolean toRun) {
        Predicate<String> wanted = name -> Proposal.matches(name, typed);
        for (ModuleCatalogue.Entry entry : ModuleCatalogue.of(snapshot, module, wanted)) {
            proposals.add(new Proposal(
                    entry.name(),
                    Optional.of(NameKind.MODULE),
                    entry.folder().map(folder -> folder + "/").orElse("") + FileNames.name(entry.file()),
                    entry.module()
                            .map(found -> (found.comment() + "\n"
                                            + LeText.lines(LeText.sections(found.signals()), "\n"))
                                    .strip())
                            .orElse(""),
                    Snippet.plain(entry.name()),
                    entry.folder().filter(folder -> toRun).stream()
                            .map(folder -> Headers.addFolder(module, entry.name(), folder))
                            .toList()));
        }
    }

    /**
     * A whole renaming for each signal or parameter of the callee that has none, then the caller's signals to start one
     * with.
     */
    private void actuals() {
        Optional<FoundModule> found = before.run().flatMap(snapshot::callee);
        found.ifPresent(callee -> unrenamed(callee).stream()
                .filter(formal -> Proposal.matches(formal, typed))
                .forEach(formal -> proposals.add(formal(
                        callee,
                        formal,
                        Snippet.parse(
                                LeText.renaming(isParameter(callee, formal) ? "<value>" : "<signal>", formal))))));
        operands.addActuals(
                found.filter(callee -> !callee.signals().parameters().isEmpty()).isPresent());
    }

    /** A signal stands for a signal, though an input not for an output; any other expression sets a parameter. */
    private void formals() {
        Optional<Symbol> actual = before.element()
                .filter(Renaming.class::isInstance)
                .flatMap(renaming -> module.symbolOf(((Renaming) renaming).getActual()));
        boolean isSetting = actual.map(symbol -> !symbol.kind().isSignal())
                .orElse(before.previous().role() != Role.ACTUAL
                        && !before.previous().is("tick", "]"));
        boolean input = actual.filter(symbol -> symbol.kind() == NameKind.INPUT).isPresent();
        before.run().flatMap(snapshot::callee).ifPresent(callee -> unrenamed(callee).stream()
                .filter(formal -> Proposal.matches(formal, typed) && isParameter(callee, formal) == isSetting)
                .filter(formal -> !input || callee.kindOf(formal).equals(Optional.of(NameKind.INPUT)))
                .forEach(formal -> proposals.add(formal(callee, formal, Snippet.plain(formal)))));
    }

    private static boolean isParameter(FoundModule callee, String name) {
        return callee.kindOf(name).equals(Optional.of(NameKind.PARAMETER));
    }

    /** Those that no signal of the caller binds by name come first. */
    private List<String> unrenamed(FoundModule callee) {
        Set<String> renamed = before.run().stream()
                .flatMap(run -> run.pairs().stream())
                .map(RunSite.Pair::formal)
                .filter(formal -> formal != before.next())
                .map(Word::text)
                .collect(Collectors.toSet());
        Set<String> visible = operands.visible()
                .filter(symbol -> symbol.kind().isSignal())
                .map(Symbol::name)
                .collect(Collectors.toSet());
        return callee.signals().declaredNames().stream()
                .filter(formal -> !renamed.contains(formal))
                .sorted(Comparator.comparing(visible::contains))
                .toList();
    }

    private static Proposal formal(FoundModule callee, String name, Snippet snippet) {
        Optional<NameKind> kind = callee.kindOf(name);
        return new Proposal(
                name,
                kind,
                kind.orElseThrow().word()
                        + callee.typeOf(name).map(type -> " : " + type).orElse("") + " of " + callee.name(),
                callee.source()
                        .flatMap(source -> source.interfaceSignal(name))
                        .map(signal -> Comments.on(signal.declaration()))
                        .orElse(""),
                snippet,
                List.of());
    }

    private void add(Symbol symbol) {
        operands.add(symbol, "", "");
    }
}
