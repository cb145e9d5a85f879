package org.lelang.automata.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Curve;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;

/**
 * Puts each label beside its curve, clear of the states, the marks and the other labels, and if it can of all curves.
 * A label that finds no room there moves away until it does.
 */
final class LabelPlacer {
    private static final double[] SHARES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.16, 0.84};
    private static final double GAP = 3;
    private static final double STEP = 8;
    private static final double ELBOW_ROOM = 14;

    /** Past this length of all curves together, labels no longer avoid them, which would take too long. */
    private static final double MOST_INK = 150_000;

    private final Obstacles solid = new Obstacles();
    private final Obstacles labels = new Obstacles();
    private final Obstacles ink = new Obstacles();
    private final Map<Box, Curve> owners = new IdentityHashMap<>();

    private LabelPlacer(Collection<Node> nodes, List<Edge> edges) {
        nodes.forEach(node -> solid.add(node.box().grown(2)));
        boolean avoidCurves =
                edges.stream().mapToDouble(edge -> edge.curve().length()).sum() < MOST_INK;
        for (Edge edge : edges) {

            IntStream.range(0, edge.points().size())
                    .filter(edge::isMark)
                    .forEach(i ->
                            solid.add(Box.around(edge.points().get(i), 0, 0).grown(Edge.END_RADIUS)));
            solid.add(Box.around(edge.curve().at(edge.curve().length() - 5), 8, 8));
            edge.clock().ifPresent(clock -> solid.add(Box.around(clock, 0, 0).grown(Edge.CLOCK_RADIUS)));
            for (double along = 0; avoidCurves && along < edge.curve().length(); along += STEP) {
                Box dot = Box.around(edge.curve().at(along), 1, 1);
                ink.add(dot);
                owners.put(dot, edge.curve());
            }
        }
    }

    /** Takes, by key, the centres that ELK has kept free for labels. */
    static List<Edge> place(Collection<Node> nodes, List<Edge> edges, Map<String, Point> reserved) {
        LabelPlacer placer = new LabelPlacer(nodes, edges);
        Map<String, Edge> placed = new HashMap<>();
        List<Edge> numbered = edges.stream().map(placer::placeBadge).toList();
        // Short curves and loops have the least choice.
        numbered.stream()
                .filter(edge -> !edge.caption().isEmpty())
                .sorted(Comparator.comparingDouble(edge -> edge.curve().length()))
                .forEach(edge -> {
                    String key = edge.transition().key();
                    Box box = placer.find(edge, Optional.ofNullable(reserved.get(key)));
                    placer.solid.add(box.grown(1));
                    placer.labels.add(box);
                    placed.put(key, edge.withLabel(box));
                });
        return numbered.stream()
                .map(edge -> placed.getOrDefault(edge.transition().key(), edge))
                .toList();
    }

    /** Slides an order number along its curve until it covers nothing. */
    private Edge placeBadge(Edge edge) {
        if (edge.badge().isEmpty()) {
            return edge;
        }
        Box box = Box.around(edge.badge().get(), 0, 0).grown(Edge.BADGE_RADIUS);
        for (double along = Edge.BADGE_DISTANCE;
                along < Math.min(120, edge.curve().length() / 2);
                along += STEP / 2) {
            Box further = box.moved(edge.curve().at(along).minus(box.centre()));
            if (solid.isFree(further)) {
                box = further;
                break;
            }
        }
        solid.add(box);
        return edge.withBadge(box.centre());
    }

    private Box find(Edge edge, Optional<Point> reserved) {
        int outer = edge.outerSide();
        for (double gap = GAP; ; gap = gap * 1.4 + STEP) {
            List<Box> candidates = new ArrayList<>();
            if (reserved.isPresent() && gap == GAP) {
                double along = edge.curve().locate(reserved.get());
                double side = reserved.get()
                        .minus(edge.curve().at(along))
                        .dot(edge.curve().direction(along).normal());
                candidates.add(edge.beside(along / Math.max(1, edge.curve().length()), side > 0 ? 1 : -1, gap));
            }
            for (double share : SHARES) {
                candidates.add(edge.beside(share, outer, gap));
                candidates.add(edge.beside(share, -outer, gap));
            }
            Box best = null;
            long fewest = Long.MAX_VALUE;
            for (Box candidate : candidates) {
                if (fewest > 0 && solid.isFree(candidate)) {
                    long crossings = crossings(candidate, edge.curve());
                    if (crossings < fewest) {
                        fewest = crossings;
                        best = candidate;
                    }
                }
            }
            if (best != null) {
                return best;
            }
        }
    }

    /**
     * How much ink a label would cover. Another curve close by counts a little, as the label could be taken for its,
     * and so does another label, as the two could be read as one.
     */
    private long crossings(Box box, Curve own) {
        Box covered = box.grown(1);
        Box around = box.grown(ELBOW_ROOM);
        return ink.near(around).stream()
                        .mapToLong(dot -> (covered.intersects(dot) ? 8 : 0)
                                + (owners.get(dot) != own && around.intersects(dot) ? 1 : 0))
                        .sum()
                + (labels.isFree(around) ? 0 : 6);
    }
}
