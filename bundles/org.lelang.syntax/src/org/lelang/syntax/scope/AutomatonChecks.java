package org.lelang.syntax.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.StateRef;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.parse.ParsedFile;

/** Resolves an automaton's states and checks its shape. */
final class AutomatonChecks {
    private final ModuleScope scope;
    private final ParsedFile file;
    private final Automaton automaton;
    private final Map<String, List<StateRef>> unknown = new LinkedHashMap<>();

    AutomatonChecks(ModuleScope scope, Automaton automaton) {
        this.scope = scope;
        this.automaton = automaton;
        file = scope.file();
    }

    void check() {
        for (State state : automaton.getStates()) {
            State first = scope.states().putIfAbsent(state.getName(), state);
            if (first != null) {
                scope.report(
                        Code.DUPLICATE,
                        name(state),
                        "state " + state.getName() + " is already declared, at line "
                                + name(first).line());
            }
        }
        automaton.getTransitions().forEach(this::check);
        unknown.forEach((name, uses) -> scope.reportUnknown(
                Code.UNKNOWN_STATE,
                uses,
                name,
                "there is no state " + name
                        + Words.suggest(name, candidates(), "; declare it as 'state " + name + ";'")));
        if (Diagnostic.anyError(scope.diagnostics())) {
            return;
        }
        State first = automaton.getStates().get(0);
        if (automaton.getTransitions().stream().noneMatch(Transition::isInitial)) {
            scope.report(
                    Code.NO_INITIAL,
                    name(first),
                    "there is no initial transition, so the automaton starts as with 'initial -> " + first.getName()
                            + ";'");
        }
        checkReachable(first);
    }

    private void check(Transition transition) {
        Stream.of(transition.getSource(), transition.getTarget())
                .filter(end -> end != null && scope.state(end.getName()).isEmpty())
                .forEach(end -> unknown.computeIfAbsent(end.getName(), name -> new ArrayList<>())
                        .add(end));
        StateRef source = transition.getSource();
        if (source != null
                && scope.state(source.getName()).filter(State::isFinal).isPresent()) {
            scope.report(
                    Code.AUTOMATON,
                    file.locate(transition),
                    "state " + source.getName()
                            + " is final, so no transition can leave it; remove 'final' or this transition");
        } else if (transition.getTarget() == null
                && !transition.isFinal()
                && Transitions.kind(transition) != Transitions.Kind.PLAIN) {
            scope.report(
                    Code.AUTOMATON,
                    file.locate(transition),
                    "this " + Transitions.kind(transition).name().toLowerCase(Locale.ROOT)
                            + " transition goes nowhere; add '-> STATE', or make it 'final'");
        }
    }

    private void checkReachable(State first) {
        Transitions transitions = new Transitions(automaton);
        Set<String> reached = new HashSet<>();
        Deque<Transition> pending = new ArrayDeque<>(transitions.initial());
        if (pending.isEmpty()) {
            reached.add(first.getName());
            pending.addAll(transitions.leaving(first.getName()));
        }
        while (!pending.isEmpty()) {
            Transition transition = pending.pop();
            if (!transition.isFinal()
                    && transition.getTarget() != null
                    && reached.add(transition.getTarget().getName())) {
                pending.addAll(transitions.leaving(transition.getTarget().getName()));
            }
        }
        for (State state : automaton.getStates()) {
            if (!reached.contains(state.getName())) {
                scope.report(
                        Code.UNREACHABLE_STATE,
                        name(state),
                        "no path from the start leads to state " + state.getName());
            }
        }
    }

    /** A mistyped keyword at the start of a transition reads as a state. */
    private List<String> candidates() {
        return Stream.concat(scope.states().keySet().stream(), Stream.of("initial", "final", "strong", "weak"))
                .toList();
    }

    private Location name(State state) {
        return file.locate(state, LePackage.Literals.STATE__NAME);
    }
}
