package org.lelang.automata.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeLabelPlacement;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Caption;
import org.lelang.automata.scene.Node;
import org.lelang.base.DeepStack;

/**
 * Lays a chart out with ELK Layered. Self-loops are left to the {@link Router}: their states are given the room for
 * them on the sides that other transitions do not use.
 */
final class ElkPlanner {
    /** Past this many transitions, speed counts for more than the last crossing. */
    private static final int LARGE = 120;

    /** The shape of the window that a layout should fit. */
    private static final double ASPECT = 1.6;

    private static final double LOOP_ROOM = 38;

    /** How far inside an expanded state a transition starts, so that it leaves square to the border. */
    private static final double ROOT = 16;

    static {
        LayoutMetaDataService.initElkReflect();
    }

    private final Chart chart;
    private final Map<String, Box> expanded;
    private final boolean downwards;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<String, ElkEdge> edges = new HashMap<>();
    private final Map<String, Point> offsets = new HashMap<>();
    private final Map<String, List<ChartTransition>> bundles;

    private ElkPlanner(Chart chart, Map<String, Box> expanded, boolean downwards) {
        this.chart = chart;
        this.expanded = expanded;
        this.downwards = downwards;
        bundles = Router.bundles(chart);
        configure();
        Map<String, Integer> ranks = ranks();
        chart.states().stream()
                .sorted(Comparator.comparingInt(state -> ranks.getOrDefault(state.key(), 0)))
                .forEach(this::add);
        chart.transitions().stream()
                .filter(transition -> !transition.spec().isLoop())
                .forEach(transition -> add(transition, ranks));
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    }

    /**
     * A small chart is laid out both ways, and the one that fits a window better is taken.
     *
     * @param expanded the boxes, around the origin, of the states that are larger than their labels need
     */
    static Plan plan(Chart chart, Map<String, Box> expanded) {
        return DeepStack.call(() -> {
            ElkPlanner down = new ElkPlanner(chart, expanded, true);
            if (chart.transitions().size() > LARGE) {
                return down.read();
            }
            ElkPlanner right = new ElkPlanner(chart, expanded, false);
            return (right.extent() <= down.extent() ? right : down).read();
        });
    }

    private double extent() {
        return Math.max(480, Math.max(graph.getWidth() / ASPECT, graph.getHeight()));
    }

    private void configure() {
        graph.setProperty(LayeredOptions.DIRECTION, downwards ? Direction.DOWN : Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(40));
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.SMART_DOWN);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 44.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 44.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 30.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 24.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 20.0);
        if (chart.transitions().size() > LARGE) {
            graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
            graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        }
    }

    /**
     * Numbers the states as a breadth-first search from the start finds them. Transitions go to ELK from the lower
     * number to the higher, so the start comes first, and there are few layers for long transitions to cross.
     */
    private Map<String, Integer> ranks() {
        Map<String, List<String>> successors = new HashMap<>();
        chart.transitions().forEach(transition -> successors
                .computeIfAbsent(transition.spec().source(), source -> new ArrayList<>())
                .add(transition.spec().head()));
        Map<String, Integer> ranks = new HashMap<>();
        Stream.concat(Stream.of(""), chart.states().stream().map(ChartState::key))
                .forEach(root -> {
                    Deque<String> pending = new ArrayDeque<>(List.of(root));
                    while (!pending.isEmpty()) {
                        String state = pending.poll();
                        if (ranks.putIfAbsent(state, ranks.size()) == null) {
                            pending.addAll(successors.getOrDefault(state, List.of()));
                        }
                    }
                });
        return ranks;
    }

    private void add(ChartState state) {
        Box box = size(state);
        List<Box> loops = bundles.getOrDefault(Router.pair(state.key(), state.key()), List.of()).stream()
                .map(loop -> Caption.of(loop.spec()).around(Point.ORIGIN))
                .toList();
        double widest = loops.stream().mapToDouble(Box::width).max().orElse(0);
        double highest = loops.stream().mapToDouble(Box::height).max().orElse(0);
        double room = loops.isEmpty() ? 0 : LOOP_ROOM + (downwards ? widest : highest);
        double across = loops.size() > 1 ? 2 * room : room;
        double along = loops.size() > 2 ? 2 * LOOP_ROOM + (downwards ? 2 * highest : widest) : 0;
        double shift = loops.size() == 1 ? room / 2 : 0;
        nodes.put(
                state.key(),
                downwards
                        ? node(box.width() + across, Math.max(box.height(), highest) + along)
                        : node(Math.max(box.width(), widest) + along, box.height() + across));
        offsets.put(state.key(), downwards ? new Point(-shift, 0) : new Point(0, shift));
    }

    private void add(ChartTransition transition, Map<String, Integer> ranks) {
        TransitionSpec spec = transition.spec();
        ElkNode from = nodes.get(spec.source());
        ElkNode to = nodes.get(spec.head());
        boolean back =
                from != null && to != null && ranks.getOrDefault(spec.source(), 0) > ranks.getOrDefault(spec.head(), 0);
        ElkEdge edge = back
                ? ElkGraphUtil.createSimpleEdge(to, from)
                : ElkGraphUtil.createSimpleEdge(from == null ? node(18, 18) : from, to == null ? node(18, 18) : to);
        edges.put(transition.key(), edge);
        Box room = Caption.of(spec).around(Point.ORIGIN);
        if (room.width() > 0 || from != null) {
            ElkLabel label = ElkGraphUtil.createLabel("label", edge);
            label.setDimensions(Math.max(room.width(), 12), Math.max(room.height(), 12));
            label.setProperty(LayeredOptions.EDGE_LABELS_PLACEMENT, EdgeLabelPlacement.CENTER);
        }
    }

    private Box size(ChartState state) {
        return expanded.getOrDefault(state.key(), Node.box(state.spec(), Point.ORIGIN));
    }

    private ElkNode node(double width, double height) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(width, height);
        return node;
    }

    private Plan read() {
        Map<String, Point> centres = new HashMap<>();
        nodes.forEach((key, node) -> centres.put(
                key, centre(node).plus(offsets.getOrDefault(key, Point.ORIGIN)).rounded()));
        Obstacles states = new Obstacles();
        chart.states().forEach(state -> states.add(size(state).moved(centres.getOrDefault(state.key(), Point.ORIGIN))));
        Smoother smoother = new Smoother(states, downwards);
        Map<String, Plan.Route> routes = new HashMap<>();
        // Long transitions come first, since the short ones can make way for them.
        chart.transitions().stream()
                .flatMap(transition ->
                        Stream.ofNullable(edges.get(transition.key())).map(edge -> Map.entry(transition, edge)))
                .sorted(Comparator.comparingDouble(entry -> -span(entry.getValue())))
                .forEach(entry -> routes.put(
                        entry.getKey().key(), route(entry.getKey().spec(), entry.getValue(), centres, smoother)));
        return new Plan(centres, routes, downwards);
    }

    private Plan.Route route(TransitionSpec spec, ElkEdge edge, Map<String, Point> centres, Smoother smoother) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> line = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> line.add(new Point(bend.getX(), bend.getY())));
        line.add(new Point(section.getEndX(), section.getEndY()));
        ElkShape from = (ElkShape) edge.getSources().get(0);
        ElkShape to = (ElkShape) edge.getTargets().get(0);
        boolean back = !spec.isInitial() && from != nodes.get(spec.source());
        if (back) {
            Collections.reverse(line);
        }
        Point start = centres.getOrDefault(spec.source(), centre(from));
        Point end = centres.getOrDefault(spec.head(), centre(to));
        Point label =
                edge.getLabels().isEmpty() ? start : centre(edge.getLabels().get(0));
        boolean hasTwin = Router.bundle(bundles, spec).size() > 1;
        List<Point> points = new ArrayList<>(spec.isInitial() ? List.of(start) : List.of());
        List<Point> leaving = roots(spec.source(), start, line.get(0));
        List<Point> arriving = roots(spec.head(), end, line.get(line.size() - 1));
        points.addAll(leaving);
        points.addAll(smoother.bends(
                leaving.isEmpty() ? start : leaving.get(1),
                line,
                arriving.isEmpty() ? end : arriving.get(1),
                label,
                hasTwin));
        points.addAll(arriving.isEmpty() ? arriving : List.of(arriving.get(1), arriving.get(0)));
        if (spec.head().isEmpty()) {
            points.add(end);
        }
        return new Plan.Route(points.stream().map(Point::rounded).toList(), label);
    }

    /** A curve to the centre of an expanded state would miss ELK's port. These two points inside it lead there. */
    private List<Point> roots(String state, Point centre, Point port) {
        Box size = expanded.get(state);
        if (size == null) {
            return List.of();
        }
        Box box = size.moved(centre);
        return List.of(box.grown(-2 * ROOT).nearest(port), box.grown(-ROOT).nearest(port));
    }

    private static double span(ElkEdge edge) {
        return centre((ElkShape) edge.getSources().get(0))
                .distance(centre((ElkShape) edge.getTargets().get(0)));
    }

    private static Point centre(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight()).centre();
    }
}
