package org.lelang.automata.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Coordinates;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;
import org.lelang.syntax.print.LeText;

/** Copy and paste. A clipping is LE text, so it can be pasted into a text and taken from one. */
public final class Clippings {
    private static final double STEP = 40;

    /** Stands first in a clipping that is parsed, which may have no state of its own. */
    private static final String FILLER = LeText.state(List.of("_")) + "\n";

    private Clippings() {}

    /** The chosen states and transitions, and the transitions that join those states, with geometry in pixels. */
    public static String copy(Scene scene, Set<String> keys) {
        StringBuilder text = new StringBuilder();
        for (Node node : scene.nodes()) {
            if (keys.contains(node.state().key())) {
                Coordinates centre = Coordinates.NONE.with(List.of(node.box().centre()), 1);
                text.append(
                        LeText.state(node.state().spec().withGeometry(centre).parts()) + "\n");
            }
        }
        text.append(LeText.TRANSITIONS + "\n");
        for (Edge edge : scene.edges()) {
            TransitionSpec spec = edge.transition().spec();
            boolean inside = edge.liesWithin(keys);
            if (keys.contains(edge.transition().key()) || inside && !spec.isInitial()) {
                List<Point> points = inside ? spec.geometry().points(scene.unit()) : List.of();
                text.append(LeText.transition(spec.withGeometry(Coordinates.NONE.with(points, 1))
                                .parts()) + "\n");
            }
        }
        return text.toString();
    }

    /** Adds a clipping where there is room. Its states get free names, and its transitions follow them. */
    public static Change paste(Scene scene, String clipping) {
        Chart pasted = Labels.body(FILLER + clipping)
                .or(() -> Labels.body(FILLER + clipping + "\n" + LeText.TRANSITIONS))
                .or(() -> Labels.body(FILLER + LeText.TRANSITIONS + "\n" + clipping))
                .orElseThrow(() -> new GestureRefusal("The clipboard holds no states or transitions."));
        List<StateSpec> states = pasted.states().stream()
                .skip(1)
                .filter(ChartState::isDeclared)
                .map(ChartState::spec)
                .toList();
        Point shift = room(scene, states);
        UnaryOperator<Coordinates> shifted = geometry -> Coordinates.NONE.with(
                geometry.points(1).stream().map(shift::plus).toList(), scene.unit());
        Draft draft = new Draft(scene.chart());
        Map<String, String> names = new HashMap<>();
        for (StateSpec state : states) {
            String name = draft.freeName(state.name());
            names.putIfAbsent(state.name(), name);
            draft.add(state.withName(name).withGeometry(shifted.apply(state.geometry())));
        }
        UnaryOperator<String> renamed = old -> {
            String name = names.getOrDefault(old, old);
            if (!name.isEmpty() && !draft.isDeclared(name)) {
                throw new GestureRefusal("There is no state " + name + " here; copy it with its transitions.");
            }
            return name;
        };
        for (ChartTransition transition : pasted.transitions()) {
            TransitionSpec spec = transition.spec();
            draft.add(spec.withSource(renamed.apply(spec.source()))
                    .withTarget(spec.isFinal() ? "" : renamed.apply(spec.target()), spec.isFinal())
                    .withGeometry(shifted.apply(spec.geometry())));
        }
        return draft.commit();
    }

    /** The least shift, down and to the right, at which the states cover none of the scene's. */
    private static Point room(Scene scene, List<StateSpec> states) {
        List<Box> boxes = states.stream()
                .filter(state -> !state.geometry().isEmpty())
                .map(state -> Node.box(state, state.geometry().points(1).get(0)).grown(STEP / 2))
                .toList();
        return Stream.iterate(Point.ORIGIN, shift -> shift.plus(STEP, STEP))
                .filter(shift -> boxes.stream().map(box -> box.moved(shift)).noneMatch(box -> scene.nodes().stream()
                        .anyMatch(node -> node.box().intersects(box))))
                .findFirst()
                .orElseThrow();
    }
}
