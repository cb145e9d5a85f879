package org.lelang.ide.assist;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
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
import org.lelang.syntax.le.Action;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.print.LeText;

/** Proposes the signals, states and modules that fit one place. */
final class NameProposals {
    private final Snapshot snapshot;
    private final Word before;
    private final ModuleIndex module;
    private final int start;
    private final String typed;
    private final List<Proposal> proposals;

    NameProposals(Snapshot snapshot, Word before, int start, String typed, List<Proposal> proposals) {
        this.snapshot = snapshot;
        this.before = before;
        this.start = start;
        this.typed = typed;
        this.proposals = proposals;
        module = before.module();
    }

    void addFor(Role role) {
        switch (role) {
            case TEST -> visible();
            case EMIT -> emittable();
            case ACTUAL -> actuals();
            case FORMAL -> formals();
            case SOURCE, TARGET -> states(role == Role.TARGET);
            case CALLEE, FOLDER_OF -> modules(role == Role.CALLEE);
            default -> {
                // A new name comes here.
            }
        }
    }

    private void visible() {
        signals().forEach(this::add);
    }

    /** Without those that the same action has already. */
    private void emittable() {
        Set<String> listed = new HashSet<>();
        before.element()
                .map(element -> EcoreUtil2.getContainerOfType(element, Action.class))
                .ifPresent(action -> module.words(action).stream()
                        .filter(word -> word.role() == Role.EMIT && word.end() <= start)
                        .forEach(word -> listed.add(word.text())));
        signals()
                .filter(signal -> signal.kind() != NameKind.INPUT && !listed.contains(signal.name()))
                .forEach(this::add);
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

    /** A whole renaming for each signal of the callee that has none, then the caller's signals to start one with. */
    private void actuals() {
        before.run().flatMap(snapshot::callee).ifPresent(callee -> unrenamed(callee).stream()
                .filter(formal -> Proposal.matches(formal, typed))
                .forEach(formal -> proposals.add(formal(callee, formal, Snippet.parse("<signal>\\" + formal)))));
        visible();
    }

    /** An input of the caller cannot stand for an output. */
    private void formals() {
        boolean input = before.previous()
                .symbol()
                .filter(actual -> actual.kind() == NameKind.INPUT)
                .isPresent();
        before.run().flatMap(snapshot::callee).ifPresent(callee -> unrenamed(callee).stream()
                .filter(formal -> Proposal.matches(formal, typed))
                .filter(formal -> !input || callee.signals().inputs().contains(formal))
                .forEach(formal -> proposals.add(formal(callee, formal, Snippet.plain(formal)))));
    }

    /** Those that no signal of the caller binds by name come first. */
    private List<String> unrenamed(FoundModule callee) {
        Set<String> renamed = before.run().stream()
                .flatMap(run -> run.pairs().stream())
                .map(RunSite.Pair::formal)
                .filter(formal -> formal != before.next())
                .map(Word::text)
                .collect(Collectors.toSet());
        Set<String> visible = signals().map(Symbol::name).collect(Collectors.toSet());
        return callee.signals().signals().stream()
                .filter(formal -> !renamed.contains(formal))
                .sorted(Comparator.comparing(visible::contains))
                .toList();
    }

    private static Proposal formal(FoundModule callee, String name, Snippet snippet) {
        Optional<NameKind> kind = callee.kindOf(name);
        return new Proposal(
                name,
                kind,
                kind.orElseThrow().word() + " of " + callee.name(),
                callee.source()
                        .flatMap(source -> source.interfaceSignal(name))
                        .map(signal -> Comments.on(signal.declaration()))
                        .orElse(""),
                snippet,
                List.of());
    }

    /** In an implicit interface the word being typed declares a signal, which is not on offer. */
    private Stream<Symbol> signals() {
        return module.signalsAt(start).stream()
                .filter(signal ->
                        signal.declaration().offset() != start || signal.uses().size() > 1);
    }

    private void add(Symbol symbol) {
        if (Proposal.matches(symbol.name(), typed)) {
            proposals.add(new Proposal(
                    symbol.name(),
                    Optional.of(symbol.kind()),
                    symbol.kind().word(),
                    Comments.on(symbol.declaration()),
                    Snippet.plain(symbol.name()),
                    List.of()));
        }
    }
}
