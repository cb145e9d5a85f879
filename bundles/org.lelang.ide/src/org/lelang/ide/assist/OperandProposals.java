package org.lelang.ide.assist;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.ide.index.Comments;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.NameKind;

/** Proposes the signals, variables, constants and functions that fit one place, by their types. */
final class OperandProposals {
    private final Word before;
    private final ModuleIndex module;
    private final int start;
    private final String typed;
    private final List<Proposal> proposals;

    OperandProposals(Word before, int start, String typed, List<Proposal> proposals) {
        this.before = before;
        this.start = start;
        this.typed = typed;
        this.proposals = proposals;
        module = before.module();
    }

    /** In an implicit interface the word being typed declares a signal, which is not on offer. */
    Stream<Symbol> visible() {
        return module.operandsAt(start).stream()
                .filter(symbol ->
                        symbol.declaration().offset() != start || symbol.uses().size() > 1);
    }

    void addOperands() {
        WantedOperand wanted = WantedOperand.after(before);
        visible().forEach(symbol -> {
            if (symbol.kind().isSignal() && wanted.takesStatus()) {
                add(symbol, "", element(symbol));
            }
            if (symbol.type().filter(type -> wanted.takes(symbol.kind(), type)).isPresent()) {
                add(symbol, symbol.kind().isSignal() ? "?" : "", element(symbol));
            }
        });
        // In a test of pure signals they would only be in the way.
        boolean hasUse = !typed.isEmpty()
                || wanted.sort() != WantedOperand.Sort.TEST
                || visible().anyMatch(symbol -> symbol.type().isPresent());
        Stream.of(Builtin.values())
                .filter(builtin -> hasUse && wanted.takes(builtin) && Proposal.matches(builtin.word(), typed))
                .filter(builtin -> builtin.isFunction()
                        || visible().noneMatch(symbol -> symbol.name().equals(builtin.word())))
                .forEach(builtin -> proposals.add(Templates.of(builtin).propose(module.file(), start)));
    }

    /** For after a "?". */
    void addValued() {
        WantedOperand wanted = WantedOperand.after(before.previous());
        visible()
                .filter(signal -> signal.kind().isSignal()
                        && signal.type()
                                .filter(type -> wanted.takes(signal.kind(), type))
                                .isPresent())
                .forEach(signal -> add(signal, "", element(signal)));
    }

    /** Without those that the same action has already. */
    void addEmittable() {
        Set<String> listed = new HashSet<>();
        before.element()
                .map(element -> EcoreUtil2.getContainerOfType(element, Action.class))
                .ifPresent(action -> module.words(action).stream()
                        .filter(word -> word.role() == Role.EMIT && word.end() <= start)
                        .forEach(word -> listed.add(word.text())));
        visible()
                .filter(signal -> signal.kind().isSignal() && signal.kind() != NameKind.INPUT)
                .filter(signal -> signal.isArray() || !listed.contains(signal.name()))
                .forEach(signal ->
                        add(signal, "", element(signal) + (signal.type().isPresent() ? "(<value>)" : "")));
    }

    void addVariables() {
        visible()
                .filter(symbol -> symbol.kind() == NameKind.VARIABLE)
                .forEach(variable -> add(variable, "", " := <value>"));
    }

    /** What a renaming may start with. */
    void addActuals(boolean forParameters) {
        visible()
                .filter(symbol -> symbol.kind().isSignal() || forParameters && symbol.kind() != NameKind.VARIABLE)
                .forEach(symbol -> add(symbol, "", ""));
    }

    void add(Symbol symbol, String prefix, String pattern) {
        if (Proposal.matches(symbol.name(), typed)) {
            String label = prefix + symbol.name();
            proposals.add(new Proposal(
                    label,
                    Optional.of(symbol.kind()),
                    symbol.kind().word() + symbol.details(),
                    Comments.on(symbol.declaration()),
                    Snippet.parse(label + pattern),
                    List.of()));
        }
    }

    private static String element(Symbol symbol) {
        return symbol.isArray() ? "[<i>]" : "";
    }
}
