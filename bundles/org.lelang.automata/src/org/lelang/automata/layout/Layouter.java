package org.lelang.automata.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Caption;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;

/**
 * Lays out the successive charts of one automaton. A chart gets the scene that it would get if it had just been opened;
 * what is remembered saves asking ELK the same thing twice, and holds the {@link Units} steady.
 */
public final class Layouter {
    private static final double CLEARANCE = 24;

    private final Units units = new Units();
    private Plan plan = Plan.NONE;
    private List<Object> plannedFor = List.of();
    private double unit = 1;

    /** The scene of a chart that has just been opened. */
    public static Scene layOut(Chart chart) {
        return new Layouter().next(chart);
    }

    public Scene next(Chart chart) {
        unit = units.next(chart);
        replan(chart);
        Map<String, Node> nodes = placeStates(chart);
        Obstacles placed = new Obstacles();
        nodes.values().stream().filter(node -> !isAsPlanned(node)).forEach(node -> placed.add(node.box()));
        return connect(
                chart,
                unit,
                nodes,
                plan.downwards(),
                transition ->
                        Optional.of(transition.spec().geometry().points(unit)).filter(points -> !points.isEmpty()),
                transition -> Optional.ofNullable(plan.routes().get(transition.key()))
                        .filter(route -> Stream.of(
                                                transition.spec().source(),
                                                transition.spec().head())
                                        .map(nodes::get)
                                        .allMatch(this::isAsPlanned)
                                && route.points().stream()
                                        .allMatch(point -> placed.isFree(Box.around(point, 12, 12)))));
    }

    /**
     * The scene of a chart some of whose states hold pictures, of the sizes given by key. Its geometry was made for
     * small states, so all is left to ELK.
     */
    public static Scene expanded(Chart chart, Map<String, Box> contents) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        Map<String, Box> large = new HashMap<>();
        for (ChartState state : chart.states()) {
            boolean starts = nodes.isEmpty() && !hasInitial(chart);
            Box content = contents.get(state.key());
            Node node = content == null
                    ? new Node(state, Node.box(state.spec(), Point.ORIGIN), starts)
                    : Node.expanded(state, starts, content);
            nodes.put(state.key(), node);
            node.inside().ifPresent(room -> large.put(state.key(), node.box()));
        }
        Plan plan = ElkPlanner.plan(chart, large);
        nodes.replaceAll((key, node) -> node.moved(plan.centres().getOrDefault(key, Point.ORIGIN)));
        return connect(
                chart,
                1,
                nodes,
                plan.downwards(),
                transition -> Optional.empty(),
                transition -> Optional.ofNullable(plan.routes().get(transition.key())));
    }

    /** Leads each transition through its given points, else along its planned route, else its own way. */
    private static Scene connect(
            Chart chart,
            double unit,
            Map<String, Node> nodes,
            boolean downwards,
            Function<ChartTransition, Optional<List<Point>>> given,
            Function<ChartTransition, Optional<Plan.Route>> planned) {
        Router router = new Router(chart, nodes, downwards);
        Map<String, Edge> edges = new HashMap<>();
        Map<String, Point> reserved = new HashMap<>();
        List<ChartTransition> open = new ArrayList<>();
        for (ChartTransition transition : chart.transitions()) {
            given.apply(transition)
                    .or(() -> planned.apply(transition).map(route -> {
                        reserved.put(transition.key(), route.label());
                        return route.points();
                    }))
                    .ifPresentOrElse(
                            points -> edges.put(transition.key(), router.lead(transition, points)),
                            () -> open.add(transition));
        }
        router.route(open).forEach(edge -> edges.put(edge.transition().key(), edge));
        List<Edge> ordered =
                chart.transitions().stream().map(Element::key).map(edges::get).toList();
        return new Scene(chart, unit, nodes.values(), LabelPlacer.place(nodes.values(), ordered, reserved));
    }

    private static boolean hasInitial(Chart chart) {
        return chart.transitions().stream()
                .anyMatch(transition -> transition.spec().isInitial());
    }

    /** What to show while states are dragged: those states, and the transitions that touch them. */
    public static Scene dragged(Scene scene, Set<String> states, Point by) {
        Map<String, Node> nodes = new HashMap<>();
        scene.nodes().forEach(node -> nodes.put(node.state().key(), node));
        List<Node> moved = states.stream()
                .flatMap(key -> scene.node(key).stream())
                .map(node -> node.moved(by))
                .toList();
        moved.forEach(node -> nodes.put(node.state().key(), node));
        Router router = new Router(scene.chart(), nodes, false);
        List<Edge> edges = new ArrayList<>();
        List<ChartTransition> open = new ArrayList<>();
        for (Edge edge : scene.edges()) {
            if (edge.liesWithin(states)) {
                edges.add(router.lead(
                        edge.transition(), edge.points().stream().map(by::plus).toList()));
            } else if (edge.touches(states)
                    && edge.transition().spec().geometry().isEmpty()) {
                open.add(edge.transition());
            } else if (edge.touches(states)) {
                edges.add(router.lead(edge.transition(), edge.points()));
            }
        }
        edges.addAll(router.route(open));
        return new Scene(scene.chart(), scene.unit(), moved, edges);
    }

    /** Whether the next scene would be made with a new plan of ELK's. */
    boolean needsPlan(Chart chart) {
        return !isPlaced(chart) && !shape(chart).equals(plannedFor);
    }

    private void replan(Chart chart) {
        if (isPlaced(chart)) {
            plan = Plan.NONE;
            plannedFor = List.of();
        } else if (needsPlan(chart)) {
            plan = ElkPlanner.plan(chart, Map.of());
            plannedFor = shape(chart);
        }
    }

    private static boolean isPlaced(Chart chart) {
        return chart.states().stream()
                .noneMatch(state -> state.spec().geometry().isEmpty());
    }

    /** All that ELK is told of a chart. */
    private static List<Object> shape(Chart chart) {
        return Stream.<Object>concat(
                        chart.states().stream()
                                .map(state -> List.of(state.key(), Node.box(state.spec(), Point.ORIGIN))),
                        chart.transitions().stream()
                                .map(transition -> List.of(
                                        transition.key(),
                                        Caption.of(transition.spec()).around(Point.ORIGIN))))
                .toList();
    }

    private Map<String, Node> placeStates(Chart chart) {
        Map<String, Box> boxes = new HashMap<>();
        Obstacles taken = new Obstacles();
        for (ChartState state : chart.states()) {
            state.spec().geometry().points(unit).stream()
                    .findFirst()
                    .ifPresent(centre -> boxes.put(state.key(), Node.box(state.spec(), centre)));
        }
        boxes.values().forEach(taken::add);
        // A few states that are added to a layout of the user's belong near it, wherever ELK would have them.
        Optional<Box> home = boxes.values().stream()
                .reduce(Box::union)
                .filter(all -> boxes.size() > 2 * (chart.states().size() - boxes.size()))
                .map(all -> all.grown(200));
        boolean hasInitial = hasInitial(chart);
        Map<String, Node> nodes = new LinkedHashMap<>();
        for (ChartState state : chart.states()) {
            Box box = boxes.get(state.key());
            if (box == null) {
                Point planned = plan.centres().getOrDefault(state.key(), Point.ORIGIN);
                box = free(
                        Node.box(
                                state.spec(),
                                home.map(all -> all.nearest(planned)).orElse(planned)),
                        taken);
                taken.add(box);
            }
            nodes.put(state.key(), new Node(state, box, !hasInitial && nodes.isEmpty()));
        }
        return nodes;
    }

    /** The nearest free place, along a spiral. */
    private static Box free(Box wanted, Obstacles taken) {
        Box box = wanted;
        for (int i = 1; !taken.isFree(box.grown(i == 1 ? 2 : 2 * CLEARANCE)); i++) {
            box = wanted.moved(Point.polar(i * 2.4, CLEARANCE * Math.sqrt(i)).rounded());
        }
        return box;
    }

    /** Also true for the end of a transition that has no state. */
    private boolean isAsPlanned(@Nullable Node node) {
        Point planned = node == null ? null : plan.centres().get(node.state().key());
        return node == null || planned != null && planned.distance(node.box().centre()) < 0.5;
    }
}
