package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.StateRef;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.TransitionKind;

/** Gives each state its transitions, and checks their shape. A state that is named but not declared gets a stand-in. */
public final class AutomatonElaborator {
    private final Elaborator module;
    private final Locator places;
    private final Automaton automaton;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, List<StateMachine.Transition>> leaving = new HashMap<>();
    private final Map<String, List<Location>> unknown = new LinkedHashMap<>();

    AutomatonElaborator(Elaborator module, Automaton automaton) {
        this.module = module;
        this.automaton = automaton;
        places = module.places;
    }

    public static TransitionKind kind(Transition transition) {
        if (transition.isInitial()) {
            return TransitionKind.INITIAL;
        }
        if (transition.isStrong()) {
            return TransitionKind.STRONG;
        }
        return transition.isWeak() ? TransitionKind.WEAK : TransitionKind.PLAIN;
    }

    StateMachine elaborate() {
        List<State> declared = automaton.getStates();
        for (int i = 0; i < declared.size(); i++) {
            Integer first = numbers.putIfAbsent(declared.get(i).getName(), i);
            if (first != null) {
                module.report.add(
                        Code.DUPLICATE,
                        name(declared.get(i)),
                        "state " + declared.get(i).getName() + " is already declared, at line "
                                + name(declared.get(first)).line());
            }
        }
        for (Transition written : automaton.getTransitions()) {
            StateMachine.Transition transition = transition(written);
            leaving.computeIfAbsent(transition.source(), source -> new ArrayList<>())
                    .add(transition);
        }
        List<StateMachine.State> states = new ArrayList<>();
        declared.forEach(state -> states.add(new StateMachine.State(
                places.of(state),
                name(state),
                state.getName(),
                state.isFinal(),
                Optional.ofNullable(state.getRun()).map(module.runs::elaborate),
                module.effects.action(state.getAction()),
                take(state.getName()))));
        unknown.forEach((name, uses) -> {
            states.add(new StateMachine.State(
                    uses.get(0), uses.get(0), name, false, Optional.empty(), List.of(), take(name)));
            module.report.unknown(
                    Code.UNKNOWN_STATE,
                    uses,
                    name,
                    "there is no state " + name
                            + Words.suggest(name, candidates(), "; declare it as 'state " + name + ";'"));
        });
        return new StateMachine(places.of(automaton), List.copyOf(states), take(""));
    }

    private StateMachine.Transition transition(Transition written) {
        Location location = places.of(written);
        Optional<StateRef> source = Optional.ofNullable(written.getSource());
        source.ifPresent(this::number);
        Trigger trigger = written.getTrigger() == null || startsWithMistypedKeyword(written)
                ? new Trigger(Optional.empty(), new Expr.Tick(location))
                : Trigger.of(module, written.getTrigger());
        StateMachine.Transition transition = new StateMachine.Transition(
                location,
                kind(written),
                written.isFinal(),
                source.map(StateRef::getName).orElse(""),
                trigger.count(),
                trigger.test(),
                module.effects.action(written.getAction()),
                written.getTarget() == null ? OptionalInt.empty() : OptionalInt.of(number(written.getTarget())));
        if (source.flatMap(module.bindings::at)
                .filter(state -> ((State) state.element()).isFinal())
                .isPresent()) {
            module.report.add(
                    Code.AUTOMATON,
                    location,
                    "state " + transition.source()
                            + " is final, so no transition can leave it; remove 'final' or this transition");
        } else if (transition.target().isEmpty()
                && !transition.isFinal()
                && transition.kind() != TransitionKind.PLAIN) {
            module.report.add(
                    Code.AUTOMATON,
                    location,
                    "this " + transition.kind().name().toLowerCase(Locale.ROOT)
                            + " transition goes nowhere; add '-> STATE', or make it 'final'");
        }
        return transition;
    }

    private int number(StateRef use) {
        if (module.bindings.at(use).isEmpty()) {
            numbers.putIfAbsent(use.getName(), automaton.getStates().size() + unknown.size());
            unknown.computeIfAbsent(use.getName(), name -> new ArrayList<>()).add(places.of(use));
        }
        return Objects.requireNonNull(numbers.get(use.getName()));
    }

    private List<StateMachine.Transition> take(String source) {
        List<StateMachine.Transition> transitions = leaving.remove(source);
        return transitions == null ? List.of() : List.copyOf(transitions);
    }

    /** In "Final s;" the keyword reads as an unknown state, and that is the one mistake: s is no unknown signal. */
    private boolean startsWithMistypedKeyword(Transition written) {
        return written.getSource() != null
                && module.bindings.at(written.getSource()).isEmpty()
                && written.getTrigger() instanceof NameRef second
                && module.bindings.at(second).isEmpty()
                && (module.bindings.states().containsKey(second.getName())
                        || Words.nearest(second.getName(), keywords()).isPresent());
    }

    private static List<String> keywords() {
        return LeGrammar.wordsOf(LeGrammar.rules().getTransitionRule());
    }

    /** A mistyped keyword at the start of a transition reads as a state. */
    private List<String> candidates() {
        return Stream.concat(module.bindings.states().keySet().stream(), keywords().stream())
                .toList();
    }

    private Location name(State state) {
        return places.of(state, LePackage.Literals.STATE__NAME);
    }
}
