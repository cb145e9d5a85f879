package org.lelang.ide.causality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CrossingMinimizationStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.lelang.base.DeepStack;

/** Lays a graph out from left to right with ELK Layered, each group as a node that holds its signals. */
public final class GraphLayout {
    private static final double MARGIN = 10;
    private static final double SHORTEST_ARROW = 36;

    private final SignalGraph graph;
    private final double characterWidth;
    private final double lineHeight;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<SignalGraph.Group, ElkNode> groups = new LinkedHashMap<>();
    private final List<ElkNode> nodes = new ArrayList<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    private GraphLayout(SignalGraph graph, double characterWidth, double lineHeight) {
        this.graph = graph;
        this.characterWidth = characterWidth;
        this.lineHeight = lineHeight;
    }

    /** Takes the measures of a font whose characters are all as wide. */
    public static GraphDrawing of(SignalGraph graph, double characterWidth, double lineHeight) {
        LayoutMetaDataService.initElkReflect();
        return DeepStack.call(() -> new GraphLayout(graph, characterWidth, lineHeight).draw());
    }

    private GraphDrawing draw() {
        configure(root, MARGIN);
        graph.nodes().forEach(this::add);
        graph.edges().forEach(this::add);
        if (graph.edges().isEmpty()) {
            // With no crossings to avoid, the signals can keep the order of their declarations.
            Stream.concat(Stream.of(root), groups.values().stream())
                    .forEach(parent -> parent.setProperty(
                            LayeredOptions.CROSSING_MINIMIZATION_STRATEGY, CrossingMinimizationStrategy.NONE));
        }
        if (!graph.isCycle()) {
            orderGroups();
        }
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        return new GraphDrawing(
                graph,
                root.getWidth(),
                root.getHeight(),
                groups.entrySet().stream()
                        .map(group -> new GraphDrawing.Frame(group.getKey().label(), area(group.getValue(), root)))
                        .toList(),
                IntStream.range(0, nodes.size())
                        .mapToObj(i -> new GraphDrawing.Box(
                                graph.nodes().get(i),
                                area(nodes.get(i), nodes.get(i).getParent())))
                        .toList(),
                IntStream.range(0, edges.size())
                        .mapToObj(i -> arrow(graph.edges().get(i), edges.get(i)))
                        .toList());
    }

    private static void configure(ElkNode parent, double top) {
        parent.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        parent.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        parent.setProperty(CoreOptions.PADDING, new ElkPadding(top, MARGIN, MARGIN, MARGIN));
        parent.setProperty(CoreOptions.SPACING_NODE_NODE, MARGIN);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, SHORTEST_ARROW);
    }

    /** A box is as wide as its group's label, which makes room for that. */
    private void add(SignalGraph.Node signal) {
        ElkNode group = groups.computeIfAbsent(signal.group(), first -> {
            ElkNode frame = ElkGraphUtil.createNode(root);
            configure(frame, lineHeight + MARGIN);
            return frame;
        });
        ElkNode node = ElkGraphUtil.createNode(group);
        node.setDimensions(
                Math.max(
                        width(signal.label()) + 2 * MARGIN, width(signal.group().label())),
                lineHeight + MARGIN);
        nodes.add(node);
    }

    private void add(SignalGraph.Edge dependency) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(dependency.from()), nodes.get(dependency.to()));
        if (!dependency.label().isEmpty()) {
            ElkGraphUtil.createLabel(dependency.label(), edge).setDimensions(width(dependency.label()), lineHeight);
        }
        edges.add(edge);
    }

    /** Dates run from left to right, also where no arrow joins them. These edges are not drawn. */
    private void orderGroups() {
        List<ElkNode> frames = List.copyOf(groups.values());
        for (int i = 1; i < frames.size(); i++) {
            ElkGraphUtil.createSimpleEdge(frames.get(i - 1), frames.get(i));
        }
    }

    private double width(String text) {
        return text.length() * characterWidth;
    }

    private static GraphDrawing.Arrow arrow(SignalGraph.Edge dependency, ElkEdge edge) {
        ElkNode parent = edge.getContainingNode();
        List<GraphDrawing.Point> points = ElkUtil.createVectorChain(
                        edge.getSections().get(0))
                .stream()
                .map(point -> ElkUtil.toAbsolute(point, parent))
                .map(point -> new GraphDrawing.Point(point.x, point.y))
                .toList();
        List<ElkLabel> labels = edge.getLabels();
        return new GraphDrawing.Arrow(
                dependency,
                points,
                labels.isEmpty() ? new GraphDrawing.Area(-1, -1, 0, 0) : area(labels.get(0), parent));
    }

    private static GraphDrawing.Area area(ElkShape shape, ElkNode parent) {
        KVector corner = ElkUtil.toAbsolute(new KVector(shape.getX(), shape.getY()), parent);
        return new GraphDrawing.Area(corner.x, corner.y, shape.getWidth(), shape.getHeight());
    }
}
