package org.lelang.ide.causality;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A graph with its places in pixels. */
public record GraphDrawing(
        SignalGraph graph, double width, double height, List<Frame> frames, List<Box> boxes, List<Arrow> arrows) {
    /** How far from an arrow a click still hits it. */
    private static final double REACH = 6;

    /** A place, from the top left. */
    public record Point(double x, double y) {
        double distanceTo(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    /** A rectangle. */
    public record Area(double x, double y, double width, double height) {
        public boolean contains(Point point) {
            return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
        }
    }

    /** The outline of a group, whose label stands at its top. */
    public record Frame(String label, Area area) {}

    /** The place of a signal. */
    public record Box(SignalGraph.Node node, Area area) {}

    /** The line of an edge, from its tail to its head. */
    public record Arrow(SignalGraph.Edge edge, List<Point> points, Area label) {
        /** The first half of the line stands for its tail, and the second for its head. */
        Optional<SignalGraph.Link> linkAt(Point point) {
            double length = 0;
            double hit = -1;
            for (int i = 1; i < points.size(); i++) {
                Point from = points.get(i - 1);
                Point to = points.get(i);
                double span = Math.max(from.distanceTo(to), Double.MIN_NORMAL);
                double dx = (to.x - from.x) / span;
                double dy = (to.y - from.y) / span;
                double along = Math.max(0, Math.min(span, (point.x - from.x) * dx + (point.y - from.y) * dy));
                if (point.distanceTo(new Point(from.x + along * dx, from.y + along * dy)) <= REACH) {
                    hit = length + along;
                }
                length += span;
            }
            if (hit < 0) {
                return label.contains(point) ? Optional.of(edge.tail()) : Optional.empty();
            }
            return Optional.of(hit <= length / 2 ? edge.tail() : edge.head());
        }
    }

    /** What a click at a point opens. */
    public Optional<SignalGraph.Link> linkAt(Point point) {
        return Stream.concat(
                        boxes.stream().filter(box -> box.area().contains(point)).map(box -> box.node()
                                .link()),
                        arrows.stream().flatMap(arrow -> arrow.linkAt(point).stream()))
                .findFirst();
    }
}
