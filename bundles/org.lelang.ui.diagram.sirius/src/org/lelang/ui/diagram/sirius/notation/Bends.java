package org.lelang.ui.diagram.sirius.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Curve;
import org.lelang.automata.scene.Edge;
import org.lelang.ui.diagram.sirius.model.Features;

/** The line of a GMF edge. Its points are stored twice, relative to the anchor at each end. */
public final class Bends {
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+(E-?\\d+)?");

    private Bends() {}

    /** The bends that stand for a transition's curve. GMF needs three for a loop, which has one point in LE. */
    public static List<Point> of(Edge edge) {
        if (isDrop(edge)) {
            Curve curve = edge.curve();
            return Stream.of(0.27, 0.5, 0.73)
                    .map(share -> curve.at(curve.length() * share).rounded())
                    .toList();
        }
        return IntStream.range(0, edge.points().size())
                .filter(i -> !edge.isMark(i))
                .mapToObj(i -> edge.points().get(i).rounded())
                .toList();
    }

    /** Whether two lists are the same but for GMF's rounding. */
    public static boolean agree(List<Point> some, List<Point> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> agree(some.get(i), others.get(i)));
    }

    static boolean agree(Point one, Point other) {
        return one.distance(other) < 3;
    }

    static boolean isDrop(Edge edge) {
        return edge.transition().spec().isLoop() && edge.points().size() == 1;
    }

    /** The bends in the notation, without the two ends. */
    static List<Point> read(EObject edge) {
        EObject bendpoints = Features.object(edge, "bendpoints").orElseThrow();
        List<Double> numbers = numbers(stored(bendpoints));
        Point anchor = anchor(edge);
        List<Point> points = new ArrayList<>();
        for (int i = 4; i + 4 < numbers.size(); i += 4) {
            points.add(anchor.plus(numbers.get(i), numbers.get(i + 1)).rounded());
        }
        return points;
    }

    /** Leads an edge along a line, ends included. */
    static void write(EObject edge, List<Point> line) {
        Point from = fasten(edge, "source", line.get(0));
        Point to = fasten(edge, "target", line.get(line.size() - 1));
        String wanted = line.stream()
                .map(point -> Stream.of(point.minus(from), point.minus(to))
                        .flatMap(way -> Stream.of(Math.round(way.x()), Math.round(way.y())))
                        .toList()
                        .toString())
                .collect(Collectors.joining("$"));
        EObject bendpoints = Features.object(edge, "bendpoints").orElseThrow();
        if (!wanted.equals(stored(bendpoints))) {
            Features.set(bendpoints, "points", EcoreUtil.createFromString(type(bendpoints), wanted));
        }
    }

    private static String stored(EObject bendpoints) {
        Object points = bendpoints.eGet(Features.of(bendpoints, "points"));
        return Objects.toString(EcoreUtil.convertToString(type(bendpoints), points), "");
    }

    private static EDataType type(EObject bendpoints) {
        return (EDataType) Features.of(bendpoints, "points").getEType();
    }

    /** Anchors an end just inside its node, so that Sirius's handle lies where the curve ends. */
    private static Point fasten(EObject edge, String end, Point near) {
        Box box = box(edge, end);
        Point at = box.grown(-2).nearest(near);
        EObject anchor = Features.object(edge, end + "Anchor")
                .orElseGet(() ->
                        EcoreUtil.create((EClass) edge.eClass().getEPackage().getEClassifier("IdentityAnchor")));
        Features.set(
                anchor,
                "id",
                String.format(
                        Locale.ROOT,
                        "(%.3f,%.3f)",
                        (at.x() - box.x()) / box.width(),
                        (at.y() - box.y()) / box.height()));
        Features.set(edge, end + "Anchor", anchor);
        return at;
    }

    /** An anchor's name holds its place, as shares of the node's width and height. */
    private static Point anchor(EObject edge) {
        Box box = box(edge, "source");
        return Features.object(edge, "sourceAnchor")
                .map(anchor -> numbers(Features.text(anchor, "id")))
                .filter(shares -> shares.size() == 2)
                .map(shares -> new Point(box.x() + shares.get(0) * box.width(), box.y() + shares.get(1) * box.height()))
                .orElse(box.centre());
    }

    private static Box box(EObject edge, String end) {
        return Views.bounds(Features.object(edge, end).orElseThrow());
    }

    private static List<Double> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(found -> Double.valueOf(found.group()))
                .toList();
    }
}
