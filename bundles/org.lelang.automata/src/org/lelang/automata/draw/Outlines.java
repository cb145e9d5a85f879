package org.lelang.automata.draw;

import java.util.ArrayList;
import java.util.List;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;

/** Shapes as the chains of Bézier segments that a {@link Pen} takes. */
public final class Outlines {
    /** The length of the handles of a quarter circle, for a radius of 1. */
    private static final double ARC = 0.5523;

    private Outlines() {}

    public static List<Point> line(Point... corners) {
        List<Point> controls = new ArrayList<>(List.of(corners[0]));
        for (int i = 1; i < corners.length; i++) {
            controls.addAll(List.of(corners[i - 1], corners[i], corners[i]));
        }
        return controls;
    }

    public static List<Point> circle(Point centre, double radius) {
        return rounded(Box.around(centre, 2 * radius, 2 * radius), radius);
    }

    public static List<Point> rounded(Box box, double radius) {
        List<Point> corners = List.of(
                new Point(box.right(), box.y()),
                new Point(box.right(), box.bottom()),
                new Point(box.x(), box.bottom()),
                new Point(box.x(), box.y()));
        List<Point> controls = new ArrayList<>(List.of(new Point(box.x() + radius, box.y())));
        Point heading = new Point(1, 0);
        for (Point corner : corners) {
            Point turned = heading.normal().times(-1);
            Point before = corner.along(heading, -radius);
            Point after = corner.along(turned, radius);
            controls.addAll(List.of(controls.get(controls.size() - 1), before, before));
            controls.addAll(List.of(before.along(heading, radius * ARC), after.along(turned, -radius * ARC), after));
            heading = turned;
        }
        return controls;
    }

    static List<Point> arrowhead(Point tip, Point direction) {
        Point base = tip.along(direction, -11);
        Point side = direction.normal();
        return line(tip, base.along(side, 4.5), tip.along(direction, -8.5), base.along(side, -4.5), tip);
    }
}
