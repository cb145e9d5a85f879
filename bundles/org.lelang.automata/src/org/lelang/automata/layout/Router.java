package org.lelang.automata.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Caption;
import org.lelang.automata.scene.Curve;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;

/**
 * Finds a way for the transitions that have neither geometry nor a route from ELK: straight if it can be, bowed around
 * states and apart from the others between the same two, and for loops and marks on a state's freest side.
 */
final class Router {
    private static final double BOW = 46;
    private static final double LOOP_HEIGHT = 34;
    private static final double MARK_DISTANCE = 46;
    private static final int SIDES = 16;
    private static final int LOOPS_IN_A_RING = 4;

    private final Map<String, Node> nodes;
    private final Map<String, List<ChartTransition>> bundles;
    private final boolean downwards;
    private final Map<String, List<Point>> taken = new HashMap<>();
    private final Map<String, Edge> done = new HashMap<>();
    private final Obstacles states = new Obstacles();

    Router(Chart chart, Map<String, Node> nodes, boolean downwards) {
        this.nodes = nodes;
        this.downwards = downwards;
        bundles = bundles(chart);
        nodes.values().forEach(node -> states.add(node.box()));
    }

    /** The transitions between each two states, in either direction. */
    static Map<String, List<ChartTransition>> bundles(Chart chart) {
        return chart.transitions().stream()
                .filter(transition -> joinsStates(transition.spec()))
                .collect(Collectors.groupingBy(transition ->
                        pair(transition.spec().source(), transition.spec().head())));
    }

    static List<ChartTransition> bundle(Map<String, List<ChartTransition>> bundles, TransitionSpec spec) {
        return bundles.getOrDefault(pair(spec.source(), spec.head()), List.of());
    }

    static String pair(String one, String other) {
        return one.compareTo(other) < 0 ? one + " " + other : other + " " + one;
    }

    /** Leads a transition through given points. */
    Edge lead(ChartTransition transition, List<Point> points) {
        TransitionSpec spec = transition.spec();
        boolean lacksMark = spec.isInitial() && spec.head().isEmpty() && points.size() == 1;
        Edge edge = Edge.of(
                transition, lacksMark ? List.of(points.get(0), points.get(0).plus(110, 0)) : points, this::box);
        take(spec.source(), edge.curve().at(Math.min(20, edge.curve().length())));
        take(spec.head(), edge.curve().at(Math.max(0, edge.curve().length() - 20)));
        if (spec.isLoop()) {
            take(spec.source(), edge.curve().at(edge.curve().length() / 2));
        }
        done.put(transition.key(), edge);
        return edge;
    }

    /** Routes transitions, those between two states first, since loops and marks can go wherever is left. */
    List<Edge> route(List<ChartTransition> transitions) {
        return transitions.stream()
                .sorted(Comparator.comparingInt(transition -> turn(transition.spec())))
                .map(transition -> lead(transition, points(transition)))
                .toList();
    }

    private static int turn(TransitionSpec spec) {
        if (spec.isLoop()) {
            return 1;
        }
        return joinsStates(spec) ? 0 : 2;
    }

    private static boolean joinsStates(TransitionSpec spec) {
        return !spec.isInitial() && !spec.head().isEmpty();
    }

    private List<Point> points(ChartTransition transition) {
        TransitionSpec spec = transition.spec();
        if (spec.isLoop()) {
            // Once the sides of a state are full, its further loops go around the others.
            int ring = bundle(bundles, spec).indexOf(transition) / LOOPS_IN_A_RING;
            return List.of(outside(spec.source(), downwards ? 0 : -Math.PI / 2, LOOP_HEIGHT * (1 + ring)));
        }
        if (joinsStates(spec)) {
            return bow(transition);
        }
        double distance = MARK_DISTANCE + Math.min(70, Caption.of(spec).width());
        if (!spec.isInitial()) {
            return List.of(outside(spec.source(), downwards ? Math.PI / 2 : 0, distance));
        }
        if (!spec.head().isEmpty()) {
            return List.of(outside(spec.head(), downwards ? -Math.PI / 2 : Math.PI, distance));
        }
        Box all = nodes.values().stream().map(Node::box).reduce(Box::union).orElseThrow();
        return List.of(new Point(all.x(), all.y() - 50 - 40 * transition.order()));
    }

    private List<Point> bow(ChartTransition transition) {
        TransitionSpec spec = transition.spec();
        Box from = box(spec.source());
        Box to = box(spec.head());
        // Those that go one way lie on one side, and those that come back on the other.
        List<ChartTransition> bundle = bundle(bundles, spec);
        List<ChartTransition> along = bundle.stream()
                .filter(other -> other.spec().source().equals(spec.source()))
                .toList();
        Point left = to.centre().minus(from.centre()).unit().normal();
        Point middle = from.centre().towards(to.centre(), 0.5);
        double step = bundle.size() <= 2
                ? BOW
                : Math.max(
                        BOW,
                        12
                                + 2
                                        * bundle.stream()
                                                .mapToDouble(other -> Caption.of(other.spec())
                                                        .around(middle)
                                                        .reach(left))
                                                .max()
                                                .orElse(0));
        double wanted = ((bundle.size() - 1) / 2.0 - along.indexOf(transition)) * step;
        for (int attempt = 0; attempt < 9; attempt++) {
            double offset = wanted + (attempt + 1) / 2 * (attempt % 2 == 1 ? BOW : -BOW) * (wanted < 0 ? -1 : 1);
            Point bend = middle.along(left, offset).rounded();
            List<Point> points = offset == 0 ? List.of() : List.of(bend);
            boolean apart = bundle.stream()
                    .map(other -> done.get(other.key()))
                    .allMatch(other -> other == null || other.curve().distance(bend) > BOW / 3);
            if (apart && states.letPass(Curve.between(from.centre(), points, to.centre()))) {
                return points;
            }
        }
        return wanted == 0 ? List.of() : List.of(middle.along(left, wanted).rounded());
    }

    /** A point at a distance from a state, on a side that is free and as near as may be to the preferred one. */
    private Point outside(String state, double preferred, double distance) {
        Box box = box(state);
        List<Curve> passing = done.values().stream()
                .map(Edge::curve)
                .filter(curve -> curve.crosses(box.grown(distance + 40)))
                .toList();
        Point best = box.centre();
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < SIDES; i++) {
            Point direction = Point.polar(preferred + 2 * Math.PI * i / SIDES, 1);
            Point near = box.border(direction).along(direction, 20);
            Point point = box.border(direction).along(direction, distance);
            double room = taken.getOrDefault(state, List.of()).stream()
                    .mapToDouble(near::distance)
                    .min()
                    .orElse(Double.MAX_VALUE);
            Box needed = Box.around(point.along(direction, 8), 44, 40);
            double score = Math.min(room, 36)
                    - (passing.stream().anyMatch(curve -> curve.crosses(needed)) ? 15 : 0)
                    + (i % (SIDES / 4) == 0 ? 4 : 0)
                    + (i % (SIDES / 2) == 0 ? 1 : 0)
                    + (i == 0 ? 1 : 0)
                    - (states.isFree(Box.around(point, 36, 36)) ? 0 : 100);
            if (score > bestScore) {
                bestScore = score;
                best = point;
            }
        }
        return best.rounded();
    }

    private void take(String state, Point point) {
        taken.computeIfAbsent(state, name -> new ArrayList<>()).add(point);
    }

    private Box box(String state) {
        return Objects.requireNonNull(nodes.get(state)).box();
    }
}
