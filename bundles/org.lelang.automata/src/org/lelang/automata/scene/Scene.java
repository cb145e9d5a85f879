package org.lelang.automata.scene;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Point;

/** A chart with a place for everything. */
public final class Scene {
    public static final double GRID = 10;

    private final Chart chart;
    private final double unit;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Edge> edges = new LinkedHashMap<>();
    private final Box bounds;

    public Scene(Chart chart, double unit, Collection<Node> nodes, Collection<Edge> edges) {
        this.chart = chart;
        this.unit = unit;
        nodes.forEach(node -> this.nodes.put(node.state().key(), node));
        edges.forEach(edge -> this.edges.put(edge.transition().key(), edge));
        bounds = Stream.concat(nodes.stream().map(Node::bounds), edges.stream().map(Edge::bounds))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }

    public Chart chart() {
        return chart;
    }

    /** The pixels of one unit of the chart's geometry. */
    public double unit() {
        return unit;
    }

    public Collection<Node> nodes() {
        return Collections.unmodifiableCollection(nodes.values());
    }

    public Collection<Edge> edges() {
        return Collections.unmodifiableCollection(edges.values());
    }

    public Optional<Node> node(String key) {
        return Optional.ofNullable(nodes.get(key));
    }

    public Optional<Edge> edge(String key) {
        return Optional.ofNullable(edges.get(key));
    }

    /** The box of a state or of a transition's label. */
    public Box box(String key) {
        return node(key).map(Node::box).or(() -> edge(key).map(Edge::label)).orElseThrow();
    }

    /** The topmost state at a point. */
    public Optional<Node> nodeAt(Point point) {
        return nodes.values().stream()
                .filter(node -> node.box().contains(point))
                .reduce((below, above) -> above);
    }

    public Box bounds() {
        return bounds;
    }

    /** The key of the state that lies next to an element in a direction, which is a vector of length 1. */
    public Optional<String> neighbour(String key, Point direction) {
        Point from = box(key).centre();
        return nodes.values().stream()
                .filter(node -> node.box().centre().minus(from).dot(direction) > 1)
                .min(Comparator.comparingDouble(node -> {
                    Point way = node.box().centre().minus(from);
                    return way.dot(direction) + 2 * Math.abs(way.dot(direction.normal()));
                }))
                .map(node -> node.state().key());
    }

    /** A centre for a state near a point: in line with another state if one is near, else on a grid. */
    public Point snap(Point point, Set<String> ignored) {
        List<Point> others = nodes.values().stream()
                .filter(node -> !ignored.contains(node.state().key()))
                .map(node -> node.box().centre())
                .toList();
        return new Point(
                snap(point.x(), others.stream().map(Point::x)),
                snap(point.y(), others.stream().map(Point::y)));
    }

    /** The nearest centre for a new state with room around it, to the right or below if there is a choice. */
    public Point roomNear(Point point) {
        for (int ring = 0; ; ring++) {
            for (int quarter = 0; quarter < 4; quarter++) {
                Point way = Point.polar(quarter * Math.PI / 2, ring);
                Point centre = snap(point.plus(way.x() * 200, way.y() * 130), Set.of());
                if (nodes.values().stream().noneMatch(node -> node.box().intersects(Box.around(centre, 180, 120)))) {
                    return centre;
                }
            }
        }
    }

    private static double snap(double value, Stream<Double> others) {
        return others.filter(other -> Math.abs(other - value) <= GRID * 0.7)
                .min(Comparator.comparingDouble(other -> Math.abs(other - value)))
                .orElse(Math.round(value / GRID) * GRID);
    }
}
