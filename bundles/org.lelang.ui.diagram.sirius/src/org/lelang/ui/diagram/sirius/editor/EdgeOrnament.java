package org.lelang.ui.diagram.sirius.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Locator;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.lelang.automata.chart.Point;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.draw.Painter;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.scene.Curve;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.sirius.notation.Bends;
import org.lelang.ui.diagram.sirius.notation.Views;

/** Paints a transition, as a child of Sirius's connection. While that is dragged, it follows its points. */
final class EdgeOrnament extends Ornament {
    private static final double TOLERANCE = 4;

    /** The end of a connection that lies further from the transition's is being dragged. */
    private static final double REACH = 24;

    private final PolylineConnection connection;
    private Optional<Edge> edge = Optional.empty();

    EdgeOrnament(GraphicalEditPart part, Views.View view) {
        super(part, view);
        connection = (PolylineConnection) part.getFigure();
    }

    /** So the curve that is seen can be clicked, and not only the connection's straight lines. */
    @Override
    public boolean containsPoint(int x, int y) {
        Point at = new Point(x, y);
        return super.containsPoint(x, y)
                && edge.filter(shown ->
                                shown.label().contains(at) || shown.curve().distance(at) <= TOLERANCE)
                        .isPresent();
    }

    @Override
    void attach() {
        Locator locator = self -> {
            Rectangle line = connection.getPoints().getBounds().getExpanded(30, 30);
            self.setBounds(
                    edge.map(shown -> rectangle(shown.bounds()).union(line)).orElse(line));
        };
        connection.add(this, locator);
    }

    @Override
    void detach() {
        connection.remove(this);
    }

    @Override
    void hideOriginal() {
        connection.setOutline(false);
    }

    @Override
    Optional<Object> take(Scene scene) {
        edge = scene.edge(view.key());
        return edge.map(shown -> List.of(
                shown.curve().controls(),
                shown.label(),
                shown.badge(),
                shown.transition().spec(),
                shown.transition().order()));
    }

    @Override
    void paint(Painter painter, Set<Mark> marks, boolean legible) {
        edge.ifPresent(shown -> {
            PointList points = connection.getPoints();
            List<Point> line = IntStream.range(0, points.size())
                    .mapToObj(i -> new Point(points.getPoint(i).x, points.getPoint(i).y))
                    .toList();
            Set<Mark> all = new HashSet<>(marks);
            if (part.getSelected() != EditPart.SELECTED_NONE) {
                all.add(Mark.SELECTED);
                if (!isAtRest(shown, line)) {
                    Curve dragged = Curve.between(line.get(0), bends(line), line.get(line.size() - 1));
                    painter.arrow(dragged, Theme.LIGHT.selection(), 1, true);
                }
            }
            painter.paintCurve(shown, all);
            if (legible) {
                painter.paintLabel(shown, all);
            }
        });
    }

    private static boolean isAtRest(Edge edge, List<Point> line) {
        return line.size() < 2
                || line.get(0).distance(edge.curve().start()) < REACH
                        && line.get(line.size() - 1).distance(edge.curve().end()) < REACH
                        && Bends.agree(Bends.of(edge), bends(line));
    }

    private static List<Point> bends(List<Point> line) {
        return line.subList(1, line.size() - 1);
    }
}
