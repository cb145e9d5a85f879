package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Headers;
import org.lelang.ide.index.ImpliedTypes;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.RunSite;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.ModuleCatalogue;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.elaborate.Meaning;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.print.LeText;

/** The fixes for a "run" of a module that is not found. */
final class ModuleFixes {
    private final Snapshot snapshot;
    private final Word word;
    private final ModuleIndex caller;
    private final String name;

    ModuleFixes(Snapshot snapshot, Word word) {
        this.snapshot = snapshot;
        this.word = word;
        caller = word.module();
        name = word.text();
    }

    Stream<Fix> unknown() {
        if (word.role() != Role.CALLEE || snapshot.callee(caller, name).isPresent()) {
            return Stream.empty();
        }
        List<Fix> fixes = new ArrayList<>();
        List<String> inReach = new ArrayList<>();
        Predicate<String> near = other ->
                other.equals(name) || Words.nearest(name, List.of(other)).isPresent();
        for (ModuleCatalogue.Entry entry : ModuleCatalogue.of(snapshot, caller, near)) {
            if (entry.folder().isEmpty()) {
                inReach.add(entry.name());
            } else if (entry.name().equals(name) && !caller.folders().containsKey(name)) {
                String folder = entry.folder().get();
                fixes.add(Fix.of(
                        "Take " + name + " from " + folder, word, List.of(Headers.addFolder(caller, name, folder))));
            }
        }
        Fix.nearest(word, inReach).forEach(fixes::add);
        SourceIndex file = caller.file();
        Path beside = file.path().resolveSibling(name + ParsedFile.EXTENSION);
        if (snapshot.text(beside).isEmpty()) {
            fixes.add(new Fix(
                    "Create module " + name + " in " + FileNames.name(beside), new Changes().create(beside, text())));
        }
        fixes.add(Fix.of(
                "Create module " + name + " in this file",
                word,
                List.of(Edit.insert(aboveCaller(), text() + file.lineEnding()))));
        return fixes.stream();
    }

    /** Above the caller and its comment, so that the file's last module, which may be its main one, stays the last. */
    private int aboveCaller() {
        SourceIndex file = caller.file();
        int start = caller.first().offset();
        if (!file.startsLine(start)) {
            return start;
        }
        int line = file.lineOf(start);
        while (line > 1
                && file.commentAt(file.lineEndOf(file.source().lineStart(line - 1)))
                        .filter(comment -> file.startsLine(comment.offset()))
                        .isPresent()) {
            line--;
        }
        return file.source().lineStart(line);
    }

    /**
     * It gets the signals that the runs rename: as inputs those that stand for an input or are emitted here. What is no
     * signal sets a parameter.
     */
    private String text() {
        Map<String, Boolean> isInput = new LinkedHashMap<>();
        Map<String, SignalDeclaration> signals = new HashMap<>();
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (RunSite run : caller.runs()) {
            for (RunSite.Pair pair : run.callee().is(name) ? run.pairs() : List.<RunSite.Pair>of()) {
                String formal = pair.formal().text();
                Optional<Symbol> actual =
                        pair.actual().symbol().filter(symbol -> pair.actual().role() == Role.ACTUAL);
                if (pair.actual().is("tick")
                        || pair.actual().role() == Role.ACTUAL
                                && actual.stream()
                                        .allMatch(symbol -> symbol.kind().isSignal())) {
                    isInput.merge(
                            formal,
                            pair.actual().is("tick")
                                    || actual.filter(ModuleFixes::hasEmitter).isPresent(),
                            Boolean::logicalOr);
                    signals.putIfAbsent(formal, signal(pair, actual));
                } else {
                    Expression value = ((Renaming) pair.formal().element().orElseThrow()).getActual();
                    ValueType type = ImpliedTypes.of(caller, value)
                            .filter(any -> !any.isInteger())
                            .orElse(ValueType.INT);
                    parameters.putIfAbsent(formal, new Parameter(formal, type, type.defaultValue()));
                }
            }
        }
        List<SignalDeclaration> inputs = new ArrayList<>();
        List<SignalDeclaration> outputs = new ArrayList<>();
        // Whoever draws a state goes on drawing inside it.
        List<String> body = caller.isAutomaton()
                ? LeText.automaton(List.of(LeText.state(List.of("idle"))), List.of(LeText.initial("idle")))
                : List.of(LeText.NOTHING);
        isInput.forEach((formal, input) -> (input ? inputs : outputs).add(signals.get(formal)));
        return LeText.lines(
                LeText.module(new ModuleInterface(name, inputs, outputs, List.copyOf(parameters.values())), body),
                caller.file().lineEnding());
    }

    /** The callee's side of a renaming: the caller's type, and its size unless one element is given. */
    private static SignalDeclaration signal(RunSite.Pair pair, Optional<Symbol> actual) {
        OptionalInt size = actual.filter(whole -> pair.isPlain())
                .flatMap(Symbol::meaning)
                .map(meaning -> ((Meaning.Signals) meaning).declared().size())
                .orElse(OptionalInt.empty());
        return new SignalDeclaration(
                pair.formal().text(), size, actual.flatMap(Symbol::type).map(Valued::of));
    }

    private static boolean hasEmitter(Symbol signal) {
        return signal.kind() == NameKind.INPUT || signal.uses().stream().anyMatch(use -> use.role() == Role.EMIT);
    }
}
