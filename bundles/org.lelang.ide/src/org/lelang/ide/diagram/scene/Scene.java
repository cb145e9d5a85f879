package org.lelang.ide.diagram.scene;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.ide.diagram.chart.Chart;
import org.lelang.ide.diagram.chart.Point;

/** A chart with a place for everything. */
public final class Scene {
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
}
