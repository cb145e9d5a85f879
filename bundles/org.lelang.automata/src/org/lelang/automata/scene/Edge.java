package org.lelang.automata.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;

/**
 * A transition, as it is drawn.
 *
 * @param points as in its geometry: the mark that it starts from if it is initial, the points that it passes through,
 *     and the mark that it ends at if it enters no state
 * @param label empty, at the middle of the curve, if the caption is
 * @param badge where its order is shown, if that matters
 */
public record Edge(
        ChartTransition transition,
        List<Point> points,
        Curve curve,
        Caption caption,
        Box label,
        Optional<Point> badge) {
    public static final double START_RADIUS = 6;
    public static final double END_RADIUS = 9;
    public static final double BADGE_RADIUS = 7;
    public static final double BADGE_DISTANCE = 19;
    public static final double CLOCK_RADIUS = 7.5;
    private static final double CLOCK_DISTANCE = 23;

    private static final double LEAST_LOOP = 22;

    /** The room around a label for the line that ties it to its curve. */
    private static final double LEASH = 60;

    /**
     * A transition through points, with its label beside its middle.
     *
     * @param boxes the box of each state, by name
     */
    public static Edge of(ChartTransition transition, List<Point> points, Function<String, Box> boxes) {
        TransitionSpec spec = transition.spec();
        Curve curve = curve(
                spec.isInitial() ? Optional.empty() : Optional.of(boxes.apply(spec.source())),
                points,
                spec.head().isEmpty() ? Optional.empty() : Optional.of(boxes.apply(spec.head())));
        Caption caption = Caption.of(spec);
        Edge edge = new Edge(
                transition,
                List.copyOf(points),
                curve,
                caption,
                caption.around(Point.ORIGIN),
                transition.orderMatters()
                        ? Optional.of(curve.at(Math.min(BADGE_DISTANCE, curve.length() * 0.4)))
                        : Optional.empty());
        return edge.withLabel(edge.beside(0.5, edge.outerSide(), 3));
    }

    /** The curve between two states. Where one is absent, the first or the last of the points is a mark instead. */
    public static Curve curve(Optional<Box> from, List<Point> points, Optional<Box> to) {
        List<Point> all = new ArrayList<>();
        from.ifPresent(box -> all.add(box.centre()));
        all.addAll(points);
        to.ifPresent(box -> all.add(box.centre()));
        boolean loop = from.isPresent() && from.equals(to) && points.size() == 1;
        return Curve.between(
                loop ? loop(from.get(), points.get(0)) : Curve.through(all),
                inside(from, all.get(0), START_RADIUS),
                inside(to, all.get(all.size() - 1), END_RADIUS));
    }

    /** Its points; for a straight transition, which has none, the one that holds it straight. */
    public List<Point> pointsOrMiddle() {
        return points.isEmpty() ? List.of(curve.at(curve.length() / 2)) : points;
    }

    /** The centre of the clock of a timed transition, on its curve just before the head. */
    public Optional<Point> clock() {
        return transition.isTimed()
                ? Optional.of(curve.at(Math.max(curve.length() / 2, curve.length() - CLOCK_DISTANCE)))
                : Optional.empty();
    }

    public Edge withLabel(Box other) {
        return new Edge(transition, points, curve, caption, other, badge);
    }

    public Edge withBadge(Point other) {
        return new Edge(transition, points, curve, caption, label, Optional.of(other));
    }

    /** A place for the label: at a share of the curve's length, to its left (1) or right (-1), and this far off. */
    public Box beside(double share, int side, double gap) {
        double distance = curve.length() * share;
        Point away = curve.direction(distance).normal().times(side);
        return caption.around(curve.at(distance).along(away, caption.isEmpty() ? 0 : label.reach(away) + gap));
    }

    /** The side that the curve bulges to; for a straight one, the upper or the right side. */
    public int outerSide() {
        double middle = curve.length() / 2;
        Point left = curve.direction(middle).normal();
        double bulge =
                curve.at(middle).minus(curve.start().towards(curve.end(), 0.5)).dot(left);
        return (Math.abs(bulge) > 2 ? bulge : left.dot(new Point(0.5, -1))) > 0 ? 1 : -1;
    }

    /** Whether a point of {@link #points} is a mark, which the transition cannot do without. */
    public boolean isMark(int index) {
        return index == 0 && transition.spec().isInitial()
                || index == points.size() - 1 && transition.spec().head().isEmpty();
    }

    /** The index in {@link #points} that a new bend gets, if it is pulled out of the curve at a point. */
    public int bendIndex(Point point) {
        double along = curve.locate(point);
        int index = 0;
        while (index < points.size()
                && (index == 0 && transition.spec().isInitial()
                        || !isMark(index) && curve.locate(points.get(index)) < along)) {
            index++;
        }
        return index;
    }

    /** Whether it joins no state but these, and at least one. */
    public boolean liesWithin(Set<String> states) {
        return touches(states) && ends().allMatch(states::contains);
    }

    public boolean touches(Set<String> states) {
        return ends().anyMatch(states::contains);
    }

    /** Whether a point is on the curve, a mark or the label. */
    public boolean isAt(Point point, double tolerance) {
        return !caption.isEmpty() && label.contains(point)
                || curve.distance(point) <= tolerance
                || IntStream.range(0, points.size())
                        .anyMatch(i -> isMark(i) && points.get(i).distance(point) <= END_RADIUS + 2);
    }

    /** Whether any of what is painted for it may lie in an area. */
    public boolean shows(Box area) {
        Box near = area.grown(2 * END_RADIUS + 4);
        return curve.crosses(near) || label.grown(LEASH).intersects(near);
    }

    /** All that is painted for it. */
    public Box bounds() {
        return Box.of(curve.samples()).union(label).grown(2 * END_RADIUS + 4);
    }

    private Stream<String> ends() {
        return Stream.of(transition.spec().source(), transition.spec().head()).filter(name -> !name.isEmpty());
    }

    private static Predicate<Point> inside(Optional<Box> state, Point mark, double radius) {
        return state.<Predicate<Point>>map(box -> point -> box.contains(point, Node.RADIUS))
                .orElse(point -> point.distance(mark) <= radius);
    }

    /** A drop whose tip lies in the state. */
    private static List<Point> loop(Box box, Point wanted) {
        Point out = wanted.minus(box.centre()).unit();
        Point foot = box.border(out);
        double height = Math.max(LEAST_LOOP, wanted.minus(foot).dot(out));
        Point top = foot.along(out, height);
        Point side = out.normal().times(Math.min(40, 7 + height * 0.42));
        Point root = foot.along(out, -14);
        Point waist = foot.along(out, height * 0.4);
        return List.of(
                root.along(side, 0.2),
                waist.along(side, 1.3),
                top.plus(side),
                top,
                top.minus(side),
                waist.along(side, -1.3),
                root.along(side, -0.2));
    }
}
