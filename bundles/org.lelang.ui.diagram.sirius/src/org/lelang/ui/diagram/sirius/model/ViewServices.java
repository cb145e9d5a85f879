package org.lelang.ui.diagram.sirius.model;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.edit.Undeclared;
import org.lelang.syntax.tree.TransitionKind;

/** What the viewpoint asks about objects. AQL calls these by name, with the object before the dot as first argument. */
public final class ViewServices {
    /** Why an automaton cannot be edited, or the empty string. */
    public String problem(EObject automaton) {
        return AutomatonModel.of(automaton).flatMap(AutomatonModel::problem).orElse("");
    }

    public boolean isInitial(EObject transition) {
        return spec(transition).filter(TransitionSpec::isInitial).isPresent();
    }

    public boolean isFinal(EObject transition) {
        return spec(transition).filter(TransitionSpec::isFinal).isPresent();
    }

    /** Whether it is a transition that leaves a state, and is not of this kind yet. */
    public boolean canBecome(EObject part, String kind) {
        return spec(part)
                .filter(spec -> !spec.isInitial() && spec.kind() != kind(kind))
                .isPresent();
    }

    /** Whether it is a transition that can be tried this many places later. */
    public boolean canShift(EObject part, Integer by) {
        return element(part).orElse(null) instanceof ChartTransition transition
                && transition.order() + by >= 1
                && transition.order() + by <= transition.rivals();
    }

    public boolean hasUndeclaredSignals(EObject any) {
        return AutomatonModel.of(any)
                .flatMap(AutomatonModel::chart)
                .filter(chart -> !Undeclared.in(chart).isEmpty())
                .isPresent();
    }

    /** The state that a transition leaves. An initial one leaves its own dot, and so itself. */
    public EObject tailEnd(EObject transition) {
        return state(transition, TransitionSpec::source);
    }

    /** The state where a transition's arrow ends; for a final one, itself. */
    public EObject headEnd(EObject transition) {
        return state(transition, TransitionSpec::head);
    }

    static TransitionKind kind(String word) {
        return TransitionKind.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static EObject state(EObject transition, Function<TransitionSpec, String> end) {
        return spec(transition)
                .map(end)
                .flatMap(name -> Features.list(transition.eContainer(), "states").stream()
                        .filter(state -> Mirror.key(state).equals(name))
                        .findFirst())
                .orElse(transition);
    }

    private static Optional<Element> element(EObject part) {
        return AutomatonModel.of(part).flatMap(automaton -> automaton.element(part));
    }

    private static Optional<TransitionSpec> spec(EObject part) {
        return element(part).orElse(null) instanceof ChartTransition transition
                ? Optional.of(transition.spec())
                : Optional.empty();
    }
}
