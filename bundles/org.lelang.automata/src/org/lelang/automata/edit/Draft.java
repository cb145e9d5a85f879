package org.lelang.automata.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.base.DeepStack;

/** An automaton as a gesture wants it. Elements are named by those of the chart that it starts from. */
public final class Draft {
    private final Chart chart;
    private final Map<String, StateSpec> states = new LinkedHashMap<>();
    private final Map<String, TransitionSpec> transitions = new LinkedHashMap<>();
    private final List<StateSpec> newStates = new ArrayList<>();
    private final List<TransitionSpec> newTransitions = new ArrayList<>();

    public Draft(Chart chart) {
        this.chart = chart;
        chart.states().stream().filter(ChartState::isDeclared).forEach(state -> states.put(state.key(), state.spec()));
        chart.transitions().forEach(transition -> transitions.put(transition.key(), transition.spec()));
    }

    public Chart chart() {
        return chart;
    }

    public Draft add(StateSpec state) {
        requireFree(state.name());
        newStates.add(state);
        return this;
    }

    /** Adds a transition, to be tried after the others of its state. */
    public Draft add(TransitionSpec transition) {
        newTransitions.add(transition);
        return this;
    }

    /** Changes a state, and declares it if it is not. The transitions follow a new name. */
    public Draft set(ChartState state, StateSpec wanted) {
        String old = state.spec().name();
        if (!state.isDeclared()) {
            if (!isDeclared(wanted.name())) {
                newStates.add(wanted);
            }
        } else {
            if (!old.equals(wanted.name())) {
                requireFree(wanted.name());
            }
            states.put(state.key(), wanted);
        }
        // Of two states of one name, the transitions belong to the first, whose key is that name.
        if (!old.equals(wanted.name()) && state.key().equals(old)) {
            UnaryOperator<String> rename = name -> name.equals(old) ? wanted.name() : name;
            transitions.replaceAll((key, spec) -> spec.withSource(rename.apply(spec.source()))
                    .withTarget(rename.apply(spec.target()), spec.isFinal()));
        }
        return this;
    }

    public Draft set(ChartTransition transition, TransitionSpec wanted) {
        transitions.put(transition.key(), wanted);
        return this;
    }

    /** Deletes elements, and with a state its transitions. */
    public Draft delete(Collection<? extends Element> elements) {
        Set<String> keys = elements.stream().map(Element::key).collect(Collectors.toSet());
        states.keySet().removeAll(keys);
        transitions.keySet().removeAll(keys);
        transitions.replaceAll(
                (key, spec) -> spec.isFinal() && keys.contains(spec.target()) ? spec.withTarget("", true) : spec);
        transitions.values().removeIf(spec -> keys.contains(spec.source()) || keys.contains(spec.target()));
        if (states.isEmpty()) {
            throw new GestureRefusal("An automaton needs at least one state.");
        }
        return this;
    }

    /** A name that no state has: the given one if possible, else that with a number. */
    public String freeName(String wanted) {
        String stem = wanted.replaceFirst("\\d+$", "");
        String name = wanted;
        for (int i = 2; isDeclared(name) || chart.element(name).isPresent(); i++) {
            name = stem + i;
        }
        return name;
    }

    /** The edits that give the text this automaton. Throws a {@link GestureRefusal} if LE cannot say it. */
    public Change commit() {
        return DeepStack.call(() -> new Rewriter(chart).rewrite(states, newStates, transitions, newTransitions));
    }

    boolean isDeclared(String name) {
        return Stream.concat(states.values().stream(), newStates.stream())
                .anyMatch(state -> state.name().equals(name));
    }

    private void requireFree(String name) {
        if (isDeclared(name)) {
            throw new GestureRefusal("There is already a state " + name + ".");
        }
    }
}
