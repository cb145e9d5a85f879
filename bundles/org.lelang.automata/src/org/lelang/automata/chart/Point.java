package org.lelang.automata.chart;

/** A point or a vector of the drawing. The y axis points down. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public static Point polar(double angle, double length) {
        return new Point(Math.cos(angle) * length, Math.sin(angle) * length);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** This point moved by a multiple of a vector. */
    public Point along(Point direction, double factor) {
        return new Point(x + direction.x * factor, y + direction.y * factor);
    }

    /** The point that lies this share of the way to another. */
    public Point towards(Point other, double share) {
        return along(other.minus(this), share);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** The distance to the segment between two points. */
    public double distance(Point from, Point to) {
        Point way = to.minus(from);
        double share = way.dot(way) == 0 ? 0 : minus(from).dot(way) / way.dot(way);
        return distance(from.along(way, Math.max(0, Math.min(1, share))));
    }

    /** The vector of length 1 in this direction; upwards for a vector that has none. */
    public Point unit() {
        double length = length();
        return length < 1e-9 ? new Point(0, -1) : times(1 / length);
    }

    /** This vector turned a quarter to its left. */
    public Point normal() {
        return new Point(y, -x);
    }

    public double angle() {
        return Math.atan2(y, x);
    }

    public Point rounded() {
        return new Point(Math.round(x), Math.round(y));
    }
}
