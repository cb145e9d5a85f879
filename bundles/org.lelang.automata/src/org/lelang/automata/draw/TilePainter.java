package org.lelang.automata.draw;

import java.util.function.Predicate;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Face;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Picture;
import org.lelang.automata.scene.Tile;
import org.lelang.base.Location;

/** How the parts of a nested picture look. */
public record TilePainter(Pen pen, Theme theme, Lighting lighting) {
    public void paint(Picture picture) {
        picture.tiles().forEach(this::paint);
    }

    public void paint(Tile tile) {
        Box box = tile.box();
        if (tile instanceof Tile.Graph graph) {
            new Painter(new ShiftedPen(pen, graph.origin()), theme)
                    .paint(graph.scene(), key -> lighting.marks(graph, key));
        } else if (tile instanceof Tile.Excerpt line) {
            lighting.resting(line.nest()).forEach(place -> light(line, place));
            write(line.text(), box, Face.LABEL, theme.ink());
        } else if (tile instanceof Tile.Legend legend) {
            write(legend.text(), box, legend.face(), legend.face().isBold() ? theme.module() : theme.line());
        } else {
            pen.stroke(
                    Outlines.line(new Point(box.x(), box.y()), new Point(box.right(), box.bottom())),
                    theme.stateLine(),
                    1,
                    true);
        }
    }

    /** The buttons that expand and collapse its states, which only an editor shows. */
    public void paintToggles(Tile.Graph graph, Predicate<Node> shown) {
        for (Node node : graph.scene().nodes()) {
            node.toggle()
                    .filter(any -> shown.test(node))
                    .map(graph.origin()::plus)
                    .ifPresent(centre -> {
                        pen.fill(Outlines.circle(centre, Node.TOGGLE_RADIUS), theme.paper());
                        pen.stroke(Outlines.circle(centre, Node.TOGGLE_RADIUS), theme.module(), 1, false);
                        pen.stroke(Outlines.line(centre.plus(-3, 0), centre.plus(3, 0)), theme.module(), 1.5, false);
                        if (node.inside().isEmpty()) {
                            pen.stroke(
                                    Outlines.line(centre.plus(0, -3), centre.plus(0, 3)), theme.module(), 1.5, false);
                        }
                    });
        }
    }

    private void light(Tile.Excerpt line, Location place) {
        int from = Math.max(0, place.offset() - line.place().offset());
        int to = Math.min(line.place().length(), place.end() - line.place().offset());
        if (from < to) {
            double left = line.box().x() + Face.LABEL.width(line.text().substring(0, from));
            Box lit = new Box(
                    left - 2,
                    line.box().y(),
                    Face.LABEL.width(line.text().substring(from, to)) + 4,
                    line.box().height());
            pen.fill(Outlines.rounded(lit, 4), Theme.mix(theme.paper(), theme.live(), 0.3));
        }
    }

    private void write(String text, Box box, Face face, int colour) {
        pen.write(text, new Point(box.x(), box.centre().y() + face.size() * 0.35), face, colour);
    }
}
