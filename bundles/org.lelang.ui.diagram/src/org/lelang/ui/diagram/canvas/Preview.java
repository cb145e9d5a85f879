package org.lelang.ui.diagram.canvas;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lelang.automata.chart.Point;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.draw.Painter;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Curve;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;

/**
 * What a gesture in progress shows.
 *
 * @param hidden the keys of the elements that the picture stands in for
 *
 */
record Preview(Set<String> hidden, Consumer<Painter> picture) {
    static final Preview NONE = new Preview(Set.of(), painter -> {});

    /** Some elements in other places. */
    static Preview of(Scene part) {
        Set<String> keys = new HashSet<>();
        part.nodes().forEach(node -> keys.add(node.state().key()));
        part.edges().forEach(edge -> keys.add(edge.transition().key()));
        Set<Mark> marks = part.nodes().isEmpty() ? Set.of(Mark.SELECTED) : Set.of();
        return new Preview(keys, painter -> {
            part.nodes().forEach(node -> painter.paint(node, Set.of(Mark.SELECTED)));
            part.edges().forEach(edge -> painter.paintCurve(edge, marks));
            part.edges().forEach(edge -> painter.paintLabel(edge, marks));
        });
    }

    /**
     * An arrow that is being drawn.
     *
     * @param from a state, or else the point
     * @param lit the state that it would be joined to
     */
    static Preview arrow(
            DiagramViewer viewer,
            Set<String> hidden,
            Optional<Node> from,
            Point point,
            Optional<Node> to,
            Optional<Node> lit) {
        Optional<Box> start = from.map(Node::box);
        List<Point> points = from.isPresent() && to.isPresent() ? List.of() : List.of(point);
        if (from.isPresent() && from.equals(to)) {
            points = List.of(
                    new Point(from.get().box().centre().x(), from.get().box().y() - 34));
        }
        Curve curve = Edge.curve(start, points, to.map(Node::box));

        return new Preview(hidden, painter -> {
            lit.ifPresent(node -> painter.paint(node, Set.of(Mark.SELECTED)));
            painter.arrow(curve, viewer.theme().selection(), 1.5, false);
        });
    }
}
