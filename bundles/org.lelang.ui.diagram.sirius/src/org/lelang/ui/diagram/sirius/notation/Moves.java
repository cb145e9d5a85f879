package org.lelang.ui.diagram.sirius.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;

/** Turns what the user has moved in a diagram into {@code geometry:}. */
public final class Moves {
    private Moves() {}

    /** Takes a diagram that was {@linkplain Placer placed} for the automaton as it is now. */
    public static void adopt(EObject diagram, AutomatonModel automaton) {
        automaton.scene().ifPresent(scene -> adopt(Views.in(diagram), automaton, scene));
    }

    private static void adopt(List<Views.View> views, AutomatonModel automaton, Scene scene) {
        Map<String, Point> states = new HashMap<>();
        Map<Views.View, Point> marks = new HashMap<>();
        for (Views.View view : views) {
            Views.box(view, scene).ifPresent(box -> {
                Box now = Views.bounds(view.notation());
                Point by = new Point(now.x() - Math.round(box.x()), now.y() - Math.round(box.y()));
                if (by.length() > 0 && view.role() == Views.Role.STATE) {
                    states.put(view.key(), by);
                } else if (by.length() > 0) {
                    marks.put(view, box.centre().plus(by));
                }
            });
        }
        if (!states.isEmpty()) {
            automaton.perform(before -> new Gestures(before).move(states));
        }
        marks.forEach((view, centre) -> moveMark(automaton, view, centre));
        // When a node moves, Sirius bends its edges as it sees fit. That is not the user's doing.
        if (states.isEmpty() && marks.isEmpty()) {
            views.stream().filter(view -> view.role() == Views.Role.TRANSITION).forEach(view -> scene.edge(view.key())
                    .ifPresent(edge -> bend(automaton, view, edge)));
        }
    }

    /** A mark that was dragged along with its state may be in its place already. */
    private static void moveMark(AutomatonModel automaton, Views.View view, Point centre) {
        Edge edge = automaton.scene().flatMap(scene -> scene.edge(view.key())).orElseThrow();
        List<Point> points = new ArrayList<>(edge.points());
        if (points.set(view.role() == Views.Role.START ? 0 : points.size() - 1, centre)
                        .distance(centre)
                >= 1) {
            automaton.perform(scene -> new Gestures(scene).bend(edge, points));
        }
    }

    private static void bend(AutomatonModel automaton, Views.View view, Edge edge) {
        List<Point> before = Bends.of(edge);
        List<Point> now = Bends.read(view.notation());
        if (Bends.agree(before, now)) {
            return;
        }
        List<Point> points = new ArrayList<>();
        for (Point bend : now) {
            Optional<Point> kept =
                    before.stream().filter(old -> Bends.agree(old, bend)).findFirst();
            // Whichever bend of a loop is dragged becomes its top.
            if (!Bends.isDrop(edge) || kept.isEmpty() && points.isEmpty()) {
                points.add(kept.orElse(bend));
            }
        }
        TransitionSpec spec = edge.transition().spec();
        if (spec.isInitial()) {
            points.add(0, edge.points().get(0));
        }
        if (spec.head().isEmpty()) {
            points.add(edge.points().get(edge.points().size() - 1));
        }
        automaton.perform(
                scene -> new Gestures(scene).bend(scene.edge(view.key()).orElseThrow(), points));
    }
}
