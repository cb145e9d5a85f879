package org.lelang.automata.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.lelang.automata.chart.Point;

/** A chain of cubic Bézier segments. */
public final class Curve {
    private static final int SAMPLES = 10;
    private static final double HANDLE_SHARE = 0.36;
    private static final double LONGEST_HANDLE = 110;

    private final List<Point> controls;
    private final List<Point> samples = new ArrayList<>();
    private final double[] lengths;

    /** Takes the start, and then three points for each segment. */
    Curve(List<Point> controls) {
        this.controls = List.copyOf(controls);
        samples.add(controls.get(0));
        for (int i = 0; i + 3 < controls.size(); i += 3) {
            for (int step = 1; step <= SAMPLES; step++) {
                samples.add(point(controls, i, (double) step / SAMPLES));
            }
        }
        lengths = new double[samples.size()];
        for (int i = 1; i < lengths.length; i++) {
            lengths[i] = lengths[i - 1] + samples.get(i).distance(samples.get(i - 1));
        }
    }

    /** The controls of a smooth curve through points. At each it runs parallel to the line between its neighbours. */
    static List<Point> through(List<Point> points) {
        List<Point> controls = new ArrayList<>(List.of(points.get(0)));
        int last = points.size() - 1;
        for (int i = 0; i < last; i++) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            double handle = Math.min(from.distance(to) * HANDLE_SHARE, LONGEST_HANDLE);
            Point leaving =
                    i == 0 ? from : from.along(to.minus(points.get(i - 1)).unit(), handle);
            Point arriving =
                    i + 1 == last ? to : to.along(from.minus(points.get(i + 2)).unit(), handle);
            controls.add(i == 0 ? from.towards(arriving, 0.4) : leaving);
            controls.add(i + 1 == last ? to.towards(leaving, 0.4) : arriving);
            controls.add(to);
        }
        return controls;
    }

    /** The smooth curve from one point to another through bends. */
    public static Curve between(Point start, List<Point> bends, Point end) {
        List<Point> points = new ArrayList<>(bends);
        points.add(0, start);
        points.add(end);
        return new Curve(through(points));
    }

    /** The part of a curve that lies between the shapes at its two ends. */
    static Curve between(List<Point> controls, Predicate<Point> inStart, Predicate<Point> inEnd) {
        return new Curve(reversed(leave(reversed(leave(controls, inStart)), inEnd)));
    }

    public List<Point> controls() {
        return controls;
    }

    /** Points of the curve that are near enough to each other to stand for it. */
    public List<Point> samples() {
        return Collections.unmodifiableList(samples);
    }

    public Point start() {
        return controls.get(0);
    }

    public Point end() {
        return controls.get(controls.size() - 1);
    }

    public double length() {
        return lengths[lengths.length - 1];
    }

    /** The point at a distance along the curve. */
    public Point at(double distance) {
        int found = Arrays.binarySearch(lengths, distance);
        int i = Math.max(1, Math.min(lengths.length - 1, found >= 0 ? found : -found - 1));
        double span = lengths[i] - lengths[i - 1];
        return samples.get(i - 1).towards(samples.get(i), span == 0 ? 0 : (distance - lengths[i - 1]) / span);
    }

    public Point direction(double distance) {
        return at(distance + 4).minus(at(distance - 4)).unit();
    }

    /** How far along the curve its nearest point to another lies. */
    public double locate(Point point) {
        int best = 1;
        double least = Double.MAX_VALUE;
        for (int i = 1; i < samples.size(); i++) {
            double distance = point.distance(samples.get(i - 1), samples.get(i));
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        Point from = samples.get(best - 1);
        double along = point.minus(from).dot(samples.get(best).minus(from).unit());
        return Math.max(lengths[best - 1], Math.min(lengths[best], lengths[best - 1] + along));
    }

    public double distance(Point point) {
        return at(locate(point)).distance(point);
    }

    public boolean crosses(Box box) {
        return box.intersects(samples);
    }

    /** Cuts off the start of a curve, up to where it leaves a shape; nothing if it never does. */
    private static List<Point> leave(List<Point> controls, Predicate<Point> inside) {
        for (int i = 0; i + 3 < controls.size(); i += 3) {
            if (!inside.test(controls.get(i + 3))) {
                double in = 0;
                double out = 1;
                for (int step = 0; step < 14; step++) {
                    double middle = (in + out) / 2;
                    if (inside.test(point(controls, i, middle))) {
                        in = middle;
                    } else {
                        out = middle;
                    }
                }
                List<Point> rest = new ArrayList<>(split(controls, i, out).subList(3, 7));
                rest.addAll(controls.subList(i + 4, controls.size()));
                return rest;
            }
        }
        return controls;
    }

    /** The point of a segment at a parameter from 0 to 1. */
    private static Point point(List<Point> controls, int first, double t) {
        double s = 1 - t;
        Point a = controls.get(first);
        Point b = controls.get(first + 1);
        Point c = controls.get(first + 2);
        Point d = controls.get(first + 3);
        return new Point(
                s * s * (s * a.x() + 3 * t * b.x()) + t * t * (3 * s * c.x() + t * d.x()),
                s * s * (s * a.y() + 3 * t * b.y()) + t * t * (3 * s * c.y() + t * d.y()));
    }

    /** De Casteljau's construction: the seven controls of the two halves of a segment. */
    private static List<Point> split(List<Point> controls, int first, double t) {
        Point a = controls.get(first).towards(controls.get(first + 1), t);
        Point b = controls.get(first + 1).towards(controls.get(first + 2), t);
        Point c = controls.get(first + 2).towards(controls.get(first + 3), t);
        Point ab = a.towards(b, t);
        Point bc = b.towards(c, t);
        return List.of(controls.get(first), a, ab, ab.towards(bc, t), bc, c, controls.get(first + 3));
    }

    private static List<Point> reversed(List<Point> points) {
        List<Point> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return reversed;
    }
}
