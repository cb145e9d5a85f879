package org.lelang.automata.scene;

import java.util.List;
import org.lelang.automata.chart.Point;

/** An upright rectangle. */
public record Box(double x, double y, double width, double height) {
    public static Box around(Point centre, double width, double height) {
        return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    /** The least box that holds some points. */
    public static Box of(List<Point> points) {
        double left = points.get(0).x();
        double top = points.get(0).y();
        double right = left;
        double bottom = top;
        for (Point point : points) {
            left = Math.min(left, point.x());
            top = Math.min(top, point.y());
            right = Math.max(right, point.x());
            bottom = Math.max(bottom, point.y());
        }
        return new Box(left, top, right - left, bottom - top);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Box moved(Point by) {
        return new Box(x + by.x(), y + by.y(), width, height);
    }

    public Box union(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    public boolean contains(Point point) {
        return x <= point.x() && point.x() <= right() && y <= point.y() && point.y() <= bottom();
    }

    /** Whether a point is inside once the corners are rounded. */
    public boolean contains(Point point, double radius) {
        return grown(-radius).nearest(point).distance(point) <= radius;
    }

    public boolean intersects(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    /** Whether the line through some points touches it. */
    public boolean intersects(List<Point> line) {
        for (int i = 1; i < line.size(); i++) {
            if (intersects(line.get(i - 1), line.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean intersects(Point from, Point to) {
        if (Math.max(from.x(), to.x()) < x
                || Math.min(from.x(), to.x()) > right()
                || Math.max(from.y(), to.y()) < y
                || Math.min(from.y(), to.y()) > bottom()) {
            return false;
        }
        Point normal = to.minus(from).normal();
        return Math.abs(centre().minus(from).dot(normal)) <= reach(normal);
    }

    /** How far it extends from its centre along a vector of length 1. */
    public double reach(Point direction) {
        return (Math.abs(direction.x()) * width + Math.abs(direction.y()) * height) / 2;
    }

    /** Where a ray from the centre leaves it. */
    public Point border(Point direction) {
        return centre().along(
                        direction, Math.min(width / Math.abs(direction.x()), height / Math.abs(direction.y())) / 2);
    }

    /** Its point that is nearest to another. */
    public Point nearest(Point point) {
        return new Point(Math.max(x, Math.min(right(), point.x())), Math.max(y, Math.min(bottom(), point.y())));
    }
}
