package org.lelang.automata.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Curve;

/** Turns one of ELK's polylines into the fewest bends whose curve stays near it and off the states. */
final class Smoother {
    /** How far a curve may stray from the polyline; the boldest is tried first. */
    private static final double[] TOLERANCES = {34, 16, 6};

    /** States that are no further apart than this have only labels between them. */
    private static final double NEXT_LAYER = 260;

    /** About how far from its centre a curve leaves a state. */
    private static final double BORDER = 46;

    private static final double ELBOW_ROOM = 26;

    /** Where the curves so far leave and enter their states. */
    private final Obstacles ways = new Obstacles();

    private final Obstacles states;
    private final Point axis;

    Smoother(Obstacles states, boolean downwards) {
        this.states = states;
        axis = downwards ? new Point(0, 1) : new Point(1, 0);
    }

    /**
     * The bends between the centres of two states.
     *
     * @param line from the border of one to the border of the other
     * @param hasTwin whether another transition joins the two; the curve then keeps its own place beside its label
     */
    List<Point> bends(Point start, List<Point> line, Point end, Point label, boolean hasTwin) {
        List<Point> bends = choose(start, line, end, label, hasTwin);
        Curve curve = Curve.between(start, bends, end);
        ways.add(Box.around(curve.at(BORDER), 0, 0));
        ways.add(Box.around(curve.at(curve.length() - BORDER), 0, 0));
        return bends;
    }

    private List<Point> choose(Point start, List<Point> line, Point end, Point label, boolean hasTwin) {
        List<Point> inner = line.subList(1, line.size() - 1);
        Point atLabel = levelWith(line, label);
        double forwards = Math.signum(end.minus(start).dot(axis));
        List<List<Point>> candidates = new ArrayList<>();
        boolean neighbours = inner.size() <= 2
                && Math.abs(line.get(line.size() - 1).minus(line.get(0)).dot(axis)) < NEXT_LAYER;
        if (!hasTwin && (neighbours || isNear(inner, start, start, end, TOLERANCES[0]))) {
            candidates.add(List.of());
        }
        if (neighbours || isNear(inner, start, atLabel, end, TOLERANCES[0])) {
            candidates.add(List.of(atLabel));
        }
        for (double tolerance : TOLERANCES) {
            List<Point> bends = new ArrayList<>();
            simplify(start, inner, end, hasTwin ? tolerance / 3 : tolerance, bends);
            candidates.add(bends.isEmpty() ? List.of(atLabel) : bends);
        }
        Point aside = end.minus(start).unit().normal();
        if (neighbours && !hasTwin) {
            Stream.of(16, -16, 32, -32)
                    .forEach(bow -> candidates.add(
                            candidates.indexOf(List.of(atLabel)),
                            List.of(start.towards(end, 0.5).along(aside, bow))));
        }
        Optional<List<Point>> crowded = Optional.empty();
        for (List<Point> bends : new LinkedHashSet<>(candidates)) {
            Curve curve = Curve.between(start, bends, end);
            if (states.letPass(curve)) {
                if (isFree(curve)) {
                    return bends;
                }
                crowded = crowded.or(() -> Optional.of(bends));
            }
        }
        if (crowded.isPresent()) {
            return crowded.get();
        }
        // The way from a state's centre to the first bend can lead over its neighbour: leave by ELK's port instead.
        List<Point> exact = new ArrayList<>(inner);
        exact.add(0, line.get(0).along(axis, 14 * forwards));
        exact.add(line.get(line.size() - 1).along(axis, -14 * forwards));
        List<Point> bends = new ArrayList<>();
        simplify(start, exact, end, 3, bends);
        return bends;
    }

    private boolean isFree(Curve curve) {
        return Stream.of(BORDER, curve.length() - BORDER)
                .allMatch(along -> ways.isFree(Box.around(curve.at(along), ELBOW_ROOM, ELBOW_ROOM)));
    }

    private static boolean isNear(List<Point> bends, Point start, Point middle, Point end, double tolerance) {
        return bends.stream()
                .allMatch(bend -> Math.min(bend.distance(start, middle), bend.distance(middle, end)) <= tolerance);
    }

    /** Douglas and Peucker's algorithm: keeps the bends that take the line noticeably off its way. */
    private static void simplify(Point from, List<Point> bends, Point to, double tolerance, List<Point> kept) {
        int furthest = -1;
        double most = tolerance;
        for (int i = 0; i < bends.size(); i++) {
            double distance = bends.get(i).distance(from, to);
            if (distance > most) {
                most = distance;
                furthest = i;
            }
        }
        if (furthest >= 0) {
            Point bend = bends.get(furthest);
            simplify(from, bends.subList(0, furthest), bend, tolerance, kept);
            kept.add(bend);
            simplify(bend, bends.subList(furthest + 1, bends.size()), to, tolerance, kept);
        }
    }

    private Point levelWith(List<Point> line, Point label) {
        for (int i = 1; i < line.size(); i++) {
            double share = label.minus(line.get(i - 1)).dot(axis)
                    / line.get(i).minus(line.get(i - 1)).dot(axis);
            if (share >= 0 && share <= 1) {
                return line.get(i - 1).towards(line.get(i), share);
            }
        }
        return label;
    }
}
