package org.lelang.ui.diagram.canvas;

import java.util.Optional;
import java.util.Set;
import org.lelang.automata.chart.Point;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.scene.Node;

/** Adds a transition, by one drag or by a click at each end. */
final class TransitionTool extends DrawingTool {
    private final Implement implement;
    private Optional<Point> start = Optional.empty();
    private boolean firstClick;

    TransitionTool(DiagramViewer viewer, Implement implement) {
        super(viewer);
        this.implement = implement;
    }

    @Override
    Preview preview(Point at) {
        Optional<Node> under = nodeAt(at);
        Optional<Node> from = start.flatMap(this::nodeAt);
        if (implement == Implement.INITIAL && start.isPresent() && from.isEmpty() && under.isPresent()) {
            return Preview.arrow(viewer, Set.of(), from, start.get(), under, under);
        }
        if (from.isPresent() && implement != Implement.INITIAL && !(firstClick && from.equals(under))) {
            return Preview.arrow(viewer, Set.of(), from, at, under, under);
        }
        return under.map(node -> new Preview(Set.of(), painter -> painter.paint(node, Set.of(Mark.SELECTED))))
                .orElse(Preview.NONE);
    }

    @Override
    void press(Point at) {
        firstClick = start.isEmpty();
        if (firstClick && (implement == Implement.INITIAL || nodeAt(at).isPresent())) {
            start = Optional.of(at);
        }
    }

    @Override
    void release(Point at) {
        Optional<String> from =
                start.flatMap(this::nodeAt).map(node -> node.state().spec().name());
        Optional<String> to = nodeAt(at).map(node -> node.state().spec().name());
        if (implement == Implement.INITIAL) {
            to.ifPresent(state -> finish("", state, from.isEmpty() ? start.map(Point::rounded) : Optional.empty()));
        } else if (from.isPresent() && implement == Implement.FINAL) {
            finish(from.get(), "", Optional.of(at.rounded()).filter(mark -> to.isEmpty()));
        } else if (from.isPresent() && implement == Implement.LOOP) {
            finish(from.get(), from.get(), Optional.of(at.rounded()).filter(top -> to.isEmpty()));
        } else if (from.isPresent() && to.isPresent() && !(firstClick && from.equals(to))) {
            finish(from.get(), to.get(), Optional.empty());
        }
        firstClick = false;
    }

    private void finish(String source, String target, Optional<Point> point) {
        viewer.take(Implement.SELECT);
        viewer.connect(source, target, point.stream().toList());
    }

    private Optional<Node> nodeAt(Point point) {
        return viewer.document().scene().flatMap(scene -> scene.nodeAt(point));
    }
}
