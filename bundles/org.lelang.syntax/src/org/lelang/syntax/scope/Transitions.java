package org.lelang.syntax.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Transition;

/** An automaton's transitions by the state that they leave, each list in the order of the text. */
public final class Transitions {
    /** After the initial ones, in the order in which a state tries them. */
    public enum Kind {
        INITIAL,
        STRONG,
        WEAK,
        PLAIN
    }

    private final List<Transition> initial = new ArrayList<>();
    private final Map<String, List<Transition>> bySource = new HashMap<>();

    public Transitions(Automaton automaton) {
        for (Transition transition : automaton.getTransitions()) {
            if (transition.isInitial()) {
                initial.add(transition);
            } else {
                bySource.computeIfAbsent(transition.getSource().getName(), name -> new ArrayList<>())
                        .add(transition);
            }
        }
    }

    public static Kind kind(Transition transition) {
        if (transition.isInitial()) {
            return Kind.INITIAL;
        }
        if (transition.isStrong()) {
            return Kind.STRONG;
        }
        return transition.isWeak() ? Kind.WEAK : Kind.PLAIN;
    }

    public List<Transition> initial() {
        return Collections.unmodifiableList(initial);
    }

    public List<Transition> leaving(String state) {
        return Collections.unmodifiableList(bySource.getOrDefault(state, List.of()));
    }

    public List<Transition> leaving(String state, Kind kind) {
        return leaving(state).stream()
                .filter(transition -> kind(transition) == kind)
                .toList();
    }
}
