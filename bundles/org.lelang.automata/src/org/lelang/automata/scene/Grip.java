package org.lelang.automata.scene;

import java.util.ArrayList;
import java.util.List;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;

/**
 * The part of a transition that the mouse has taken hold of.
 *
 * @param index in {@link Edge#points}, of the point or of the bend that is to be added
 */
public record Grip(Edge edge, Grip.Kind kind, int index) {
    public enum Kind {
        SOURCE,
        TARGET,
        POINT,
        NEW_BEND
    }

    /** A bend that is dragged this near to the line between its neighbours goes. */
    private static final double STRAIGHT = 5;

    public static Grip at(Edge edge, Point point, double reach) {
        TransitionSpec spec = edge.transition().spec();
        for (int i = 0; i < edge.points().size(); i++) {
            if (edge.points().get(i).distance(point) <= (edge.isMark(i) ? Math.max(reach, Edge.END_RADIUS) : reach)) {
                return new Grip(edge, Kind.POINT, i);
            }
        }
        if (!spec.head().isEmpty() && edge.curve().end().distance(point) <= reach + 4) {
            return new Grip(edge, Kind.TARGET, 0);
        }
        if (!spec.isInitial() && edge.curve().start().distance(point) <= reach + 2) {
            return new Grip(edge, Kind.SOURCE, 0);
        }
        // A loop is drawn from its one point, so any part of it moves that.
        return spec.isLoop() && edge.points().size() == 1
                ? new Grip(edge, Kind.POINT, 0)
                : new Grip(edge, Kind.NEW_BEND, edge.bendIndex(point));
    }

    /** Whether dropping it on a state joins the transition to that state, and not its end but its start. */
    public boolean isStart() {
        return kind == Kind.SOURCE
                || kind == Kind.POINT && index == 0 && edge.transition().spec().isInitial();
    }

    public boolean isEnd() {
        return kind == Kind.TARGET || kind == Kind.POINT && !isStart() && edge.isMark(index);
    }

    /** The transition's points once a point or a new bend has been dragged from one place to another. */
    public List<Point> dragged(Scene scene, Point from, Point to) {
        List<Point> points = new ArrayList<>(edge.points());
        if (kind == Kind.NEW_BEND) {
            points.add(index, edge.curve().at(edge.curve().locate(from)));
        }
        Point moved = points.get(index).plus(to.minus(from)).rounded();
        points.set(index, moved);
        TransitionSpec spec = edge.transition().spec();
        if (!spec.isLoop() && !isStart() && !isEnd()) {
            Point before =
                    index > 0 ? points.get(index - 1) : scene.box(spec.source()).centre();
            Point after = index + 1 < points.size()
                    ? points.get(index + 1)
                    : scene.box(spec.head()).centre();
            if (moved.distance(before, after) < STRAIGHT) {
                points.remove(index);
            }
        }
        return points;
    }
}
