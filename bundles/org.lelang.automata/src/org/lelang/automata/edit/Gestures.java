package org.lelang.automata.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Coordinates;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.tree.TransitionKind;

/** The gestures that depend on where things are drawn. Points are in the scene's pixels. */
public final class Gestures {
    private final Scene scene;
    private final Chart chart;

    public Gestures(Scene scene) {
        this.scene = scene;
        chart = scene.chart();
    }

    /** A new state with a free name, placed if a point is given. */
    public Change addState(boolean isFinal, Optional<Point> at) {
        Draft draft = new Draft(chart);
        StateSpec state = newState(isFinal, at, scene.unit());
        return draft.add(state.withName(draft.freeName(state.name()))).commit();
    }

    static StateSpec newState(boolean isFinal, Optional<Point> at, double unit) {
        return new StateSpec(
                isFinal ? "done" : "s1",
                isFinal,
                "",
                "",
                Coordinates.NONE.with(at.stream().toList(), unit));
    }

    /** A new transition, as {@link TransitionSpec#between} reads the two names. */
    public Change connect(String source, String target, List<Point> points) {
        requireLeavable(source);
        return new Draft(chart)
                .add(TransitionSpec.between(source, target).withGeometry(Coordinates.NONE.with(points, scene.unit())))
                .commit();
    }

    /** Gives a transition other ends. Its bends, which were made for the old ones, go. */
    public Change reconnect(ChartTransition transition, TransitionSpec wanted) {
        TransitionSpec old = transition.spec();
        if (!wanted.source().equals(old.source())) {
            requireLeavable(wanted.source());
        }
        if (wanted.onlyEmits() && wanted.kind() != TransitionKind.PLAIN) {
            throw new GestureRefusal("Only a plain transition can do without a target.");
        }
        boolean sameEnds = wanted.source().equals(old.source()) && wanted.head().equals(old.head());
        return new Draft(chart)
                .set(transition, sameEnds ? wanted : wanted.withGeometry(Coordinates.NONE))
                .commit();
    }

    /** Moves states, with the bends of the transitions that join none but them. */
    public Change move(Set<String> states, Point by) {
        return move(states.stream().collect(Collectors.toMap(key -> key, key -> by)));
    }

    /** Moves each state by a vector of its own. A transition whose ends go different ways loses its bends. */
    public Change move(Map<String, Point> ways) {
        Draft draft = new Draft(chart);
        for (Node node : scene.nodes()) {
            Point by = ways.get(node.state().key());
            if (by != null) {
                place(draft, node, node.box().centre().plus(by));
            }
        }
        for (Edge edge : scene.edges()) {
            TransitionSpec spec = edge.transition().spec();
            if (edge.liesWithin(ways.keySet()) && !spec.geometry().isEmpty()) {
                List<Point> ends = Stream.of(spec.source(), spec.head())
                        .flatMap(end -> Stream.ofNullable(ways.get(end)))
                        .distinct()
                        .toList();
                place(
                        draft,
                        edge,
                        ends.size() > 1
                                ? List.of()
                                : spec.geometry().points(scene.unit()).stream()
                                        .map(ends.get(0)::plus)
                                        .toList());
            }
        }
        return draft.commit();
    }

    /** Leads a transition through points, which are as {@link Edge#points}; with none, it finds its own way. */
    public Change bend(Edge edge, List<Point> points) {
        return place(new Draft(chart), edge, points).commit();
    }

    /** Moves a transition's points, or gives a straight one a bend. */
    public Change nudge(Edge edge, Point by) {
        return bend(edge, edge.pointsOrMiddle().stream().map(by::plus).toList());
    }

    /** Removes all geometry, so that the automaton is laid out afresh. */
    public Change arrange() {
        Draft draft = new Draft(chart);
        chart.states().stream()
                .filter(ChartState::isDeclared)
                .forEach(state -> draft.set(state, state.spec().withGeometry(Coordinates.NONE)));
        scene.edges().forEach(edge -> place(draft, edge, List.of()));
        return draft.commit();
    }

    /** Writes down where everything is drawn, so that no later change moves it. */
    public Change pin() {
        Draft draft = new Draft(chart);
        scene.nodes().stream()
                .filter(node -> node.state().isDeclared())
                .forEach(node -> place(draft, node, node.box().centre()));
        scene.edges().stream()
                .filter(edge -> edge.transition().spec().geometry().isEmpty())
                .forEach(edge -> place(draft, edge, edge.points()));
        return draft.commit();
    }

    /** Gives a state or a transition the label that was typed. */
    public Change relabel(Element element, String label) {
        Draft draft = new Draft(chart);
        if (element instanceof ChartState state) {
            draft.set(state, Labels.state(state.spec(), label));
        } else if (element instanceof ChartTransition transition) {
            draft.set(transition, Labels.transition(transition.spec(), label, name -> Bindings.of(chart.module())
                    .scopeIn(chart.automaton())
                    .find(name)
                    .isPresent()));
        }
        return draft.commit();
    }

    private void place(Draft draft, Node node, Point centre) {
        StateSpec spec = node.state().spec();
        draft.set(node.state(), spec.withGeometry(spec.geometry().with(List.of(centre), scene.unit())));
    }

    private Draft place(Draft draft, Edge edge, List<Point> points) {
        TransitionSpec spec = edge.transition().spec();
        return draft.set(edge.transition(), spec.withGeometry(spec.geometry().with(points, scene.unit())));
    }

    private void requireLeavable(String source) {
        if (chart.element(source).orElse(null) instanceof ChartState state
                && state.spec().isFinal()) {
            throw new GestureRefusal("State " + source + " is final, so no transition can leave it.");
        }
    }
}
