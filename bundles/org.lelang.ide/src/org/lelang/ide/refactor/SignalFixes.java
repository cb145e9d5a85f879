package org.lelang.ide.refactor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.Words;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Headers;
import org.lelang.ide.change.Lists;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.RunSite;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.navigate.References;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.elaborate.Meaning;
import org.lelang.syntax.elaborate.SignalBinding;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.print.LeText;

/** The fixes for a signal that is unknown, unbound or unused. */
final class SignalFixes {
    private static final int MOST_BINDINGS = 6;

    private final Snapshot snapshot;
    private final Word word;
    private final ModuleIndex module;

    SignalFixes(Snapshot snapshot, Word word) {
        this.snapshot = snapshot;
        this.word = word;
        module = word.module();
    }

    Stream<Fix> unknown() {
        Optional<FoundModule> callee = word.run().flatMap(snapshot::callee);
        if (word.role() == Role.FORMAL) {
            return callee.filter(found -> found.kindOf(word.text()).isEmpty()).stream()
                    .flatMap(this::unknownFormal);
        }
        if (!word.role().usesSignal() || word.symbol().isPresent()) {
            return Stream.empty();
        }
        List<Word> uses = module.words().stream()
                .filter(use -> use.is(word.text())
                        && use.role().usesSignal()
                        && use.symbol().isEmpty())
                .toList();
        boolean emitted = uses.stream().anyMatch(this::emits);
        DataFixes data = new DataFixes(snapshot, word);
        if (data.needData(uses)) {
            List<String> names =
                    module.operandsAt(word.offset()).stream().map(Symbol::name).toList();
            return Stream.concat(Fix.nearest(word, names), data.declarations(uses, emitted));
        }
        return Stream.concat(
                Fix.nearest(word, candidates(emits(word))), declarations(List.of(word.text()), emitted, uses));
    }

    Stream<Fix> unbound() {
        return word.run().stream().flatMap(run -> snapshot.callee(run).stream().flatMap(callee -> {
            List<String> unbound = callee.signals().declaredNames().stream()
                    .filter(formal -> callee.declared(formal).isPresent()
                            && run.renaming(formal).isEmpty()
                            && run.actual(formal).isEmpty())
                    .toList();
            return unbound.isEmpty() ? Stream.empty() : unbound(run, callee, unbound);
        }));
    }

    Stream<Fix> unused() {
        Symbol signal = word.symbol().orElse(null);
        if (signal == null
                || !signal.kind().isSignal()
                || word.role() != Role.DECLARATION
                || References.inOwnModule(snapshot, signal).size() > 1) {
            return Stream.empty();
        }
        return Stream.of(new Fix("Remove " + signal.kind().word() + " " + signal.name(), Removal.of(snapshot, signal)));
    }

    private Stream<Fix> unknownFormal(FoundModule callee) {
        Word actual = word.previous().previous();
        boolean swapped = word.run()
                        .flatMap(run -> run.renamingAt(word))
                        .filter(RunSite.Pair::isPlain)
                        .isPresent()
                && callee.kindOf(actual.text()).isPresent()
                && module.signalAt(word.text(), word.offset()).isPresent();
        return swapped
                ? Stream.of(Fix.of(
                        "Change to " + LeText.renaming(word.text(), actual.text()),
                        word,
                        List.of(Edit.replace(actual, word.text()), Edit.replace(word, actual.text()))))
                : Fix.nearest(word, callee.signals().declaredNames());
    }

    /** The bindings are for the first of the unbound signals; the declarations are for all. */
    private Stream<Fix> unbound(RunSite run, FoundModule callee, List<String> unbound) {
        String formal = unbound.get(0);
        Map<Boolean, List<String>> byOutput = unbound.stream()
                .collect(Collectors.partitioningBy(
                        name -> isOutput(callee, name),
                        Collectors.mapping(name -> declaration(callee, name), Collectors.toList())));
        List<String> inputs = Objects.requireNonNull(byOutput.get(false));
        List<String> outputs = Objects.requireNonNull(byOutput.get(true));
        List<String> candidates = candidates(isOutput(callee, formal)).stream()
                .filter(name -> suits(name, callee, formal))
                .toList();
        Optional<String> nearest = Words.nearest(formal, candidates);
        Set<String> inUse = new HashSet<>(callee.signals().declaredNames());
        run.pairs().forEach(pair -> inUse.add(pair.actual().text()));
        Stream<Fix> bindings = Stream.concat(
                        nearest.stream(), candidates.stream().sorted(Comparator.comparing(inUse::contains)))
                .distinct()
                .limit(MOST_BINDINGS)
                .map(actual -> Fix.of(
                        "Bind " + formal + " of " + callee.name() + " to " + actual,
                        word,
                        List.of(Lists.addRenamings(run, List.of(LeText.renaming(actual, formal))))));
        List<String> all =
                unbound.stream().map(name -> declaration(callee, name)).toList();
        Stream<Fix> declarations = inputs.isEmpty() || outputs.isEmpty()
                ? declarations(all, inputs.isEmpty(), List.of(word))
                : Stream.concat(
                        Stream.of(Fix.of(
                                "Declare " + Words.list(unbound) + " as " + callee.name() + " does",
                                word,
                                Headers.declare(module, inputs, outputs))),
                        local(all, List.of(word)));
        return Stream.concat(bindings, declarations);
    }

    private static String declaration(FoundModule callee, String name) {
        return LeText.declaration(callee.declared(name).orElseThrow());
    }

    private static boolean isOutput(FoundModule callee, String name) {
        return callee.kindOf(name).equals(Optional.of(NameKind.OUTPUT));
    }

    private boolean suits(String name, FoundModule callee, String formal) {
        SignalDeclaration actual = module.signalAt(name, word.offset())
                .flatMap(Symbol::meaning)
                .map(meaning -> ((Meaning.Signals) meaning).declared())
                .orElse(SignalDeclaration.pure(name));
        return SignalBinding.need(callee.declared(formal).orElseThrow(), isOutput(callee, formal), actual)
                .isEmpty();
    }

    private boolean emits(Word use) {
        return use.role() == Role.EMIT
                || use.role() == Role.ACTUAL
                        && use.run()
                                .flatMap(run -> run.renamingAt(use).flatMap(pair -> snapshot.callee(run)
                                        .filter(callee ->
                                                isOutput(callee, pair.formal().text()))))
                                .isPresent();
    }

    private List<String> candidates(boolean emitted) {
        return module.signalsAt(word.offset()).stream()
                .filter(signal -> !emitted || signal.kind() != NameKind.INPUT)
                .map(Symbol::name)
                .toList();
    }

    private Stream<Fix> declarations(List<String> names, boolean emitted, List<Word> uses) {
        List<Fix> fixes = new ArrayList<>();
        if (!emitted) {
            fixes.add(Fix.of(title(names, "input"), word, Headers.declare(module, names, List.of())));
        }
        fixes.add(Fix.of(title(names, "output"), word, Headers.declare(module, List.of(), names)));
        return Stream.concat(fixes.stream(), local(names, uses));
    }

    /** Joins the innermost "local" that holds all the uses, or else puts a new one around the body. */
    private Stream<Fix> local(List<String> names, List<Word> uses) {
        if (module.isAutomaton() || !module.isClosed()) {
            return Stream.empty();
        }
        String list = LeText.list(names);
        List<Edit> edits = module.allSignals().stream()
                .filter(signal ->
                        signal.kind() == NameKind.LOCAL && uses.stream().allMatch(use -> signal.reaches(use.offset())))
                .reduce((outer, inner) -> inner)
                .map(local -> List.of(Edit.insert(
                        module.file()
                                .parsed()
                                .locate(local.declaration().element().orElseThrow())
                                .end(),
                        ", " + list)))
                .orElseGet(() -> aroundBody(LeText.local(names)));
        return Stream.of(Fix.of(title(names, "local"), word, edits));
    }

    private List<Edit> aroundBody(String opening) {
        SourceIndex file = module.file();
        Word first = module.bodyStart().orElseThrow();
        Word last = module.last().previous();
        if (!file.startsLine(first.offset()) || !last.endsLine()) {
            return List.of(Edit.insert(first.offset(), opening + " "), Edit.insert(last.end(), " }"));
        }
        String indent = file.indentAt(first.offset());
        List<Edit> edits = new ArrayList<>();
        edits.add(Edit.insert(file.lineStartOf(first.offset()), indent + opening + file.lineEnding()));
        for (int line = file.lineOf(first.offset()); line <= file.lineOf(last.offset()); line++) {
            int start = file.source().lineStart(line);
            boolean outerBar = file.source().line(line).strip().startsWith("||")
                    && file.wordBefore(start).orElseThrow().depth() == 0;
            if (!file.source().line(line).isBlank() && !outerBar) {
                edits.add(Edit.insert(start, " ".repeat(Formatter.INDENT)));
            }
        }
        edits.add(Edit.insert(file.lineEndOf(last.offset()), file.lineEnding() + indent + "}"));
        return edits;
    }

    private static String title(List<String> names, String kind) {
        return "Declare " + Words.list(names) + " as " + kind + (names.size() == 1 ? "" : "s");
    }
}
