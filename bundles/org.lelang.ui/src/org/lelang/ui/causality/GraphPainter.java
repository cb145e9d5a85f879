package org.lelang.ui.causality;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.lelang.ide.causality.GraphDrawing;
import org.lelang.ide.causality.SignalGraph;
import org.lelang.ide.structure.Colouring;
import org.lelang.ui.show.Looks;

/** Paints one drawing, in colours that suit the background. */
final class GraphPainter {
    private static final int CORNER = 10;
    private static final int HEAD = 8;

    private final GC graphics;
    private final Color paper;
    private final boolean dark;
    private final int top;

    /** Takes the height at which the drawing starts. */
    GraphPainter(GC graphics, Color paper, int top) {
        this.graphics = graphics;
        this.paper = paper;
        this.top = top;
        dark = paper.getRGB().getHSB()[2] < 0.5;
    }

    void paint(GraphDrawing drawing, int titleTop) {
        SignalGraph graph = drawing.graph();
        Color alarm = dark ? new Color(255, 120, 110) : new Color(190, 30, 30);
        graphics.setFont(JFaceResources.getDialogFont());
        graphics.setForeground(graph.isCycle() ? alarm : shade(0.85));
        String hint = graph.edges().isEmpty() ? "" : "   Click an arrow near either end to open its test or its emit.";
        graphics.drawString(graph.title(), CORNER, titleTop, true);
        graphics.setForeground(shade(0.6));
        graphics.drawString(hint, CORNER + graphics.stringExtent(graph.title()).x, titleTop, true);
        graphics.setFont(JFaceResources.getTextFont());
        for (GraphDrawing.Frame frame : drawing.frames()) {
            Rectangle area = box(frame.area(), shade(0.05), shade(0.25));
            graphics.setForeground(graph.isCycle() ? Looks.colour(Colouring.Colour.MODULE) : shade(0.65));
            graphics.drawString(frame.label(), area.x + CORNER, area.y + CORNER / 2, true);
        }
        drawing.arrows().forEach(arrow -> arrow(arrow, graph.isCycle() ? alarm : shade(0.55)));
        for (GraphDrawing.Box box : drawing.boxes()) {
            Rectangle area = box(
                    box.area(),
                    paper,
                    Looks.colour(Colouring.Colour.of(box.node().kind())));
            Point size = graphics.stringExtent(box.node().label());
            graphics.drawString(
                    box.node().label(), area.x + (area.width - size.x) / 2, area.y + (area.height - size.y) / 2, true);
        }
    }

    private Rectangle box(GraphDrawing.Area place, Color fill, Color line) {
        Rectangle area =
                new Rectangle((int) place.x(), top + (int) place.y(), (int) place.width(), (int) place.height());
        graphics.setBackground(fill);
        graphics.fillRoundRectangle(area.x, area.y, area.width, area.height, CORNER, CORNER);
        graphics.setForeground(line);
        graphics.drawRoundRectangle(area.x, area.y, area.width, area.height, CORNER, CORNER);
        return area;
    }

    private void arrow(GraphDrawing.Arrow arrow, Color colour) {
        int[] line = arrow.points().stream()
                .flatMapToInt(point -> IntStream.of((int) point.x(), top + (int) point.y()))
                .toArray();
        graphics.setForeground(colour);
        graphics.setBackground(colour);
        graphics.setLineStyle(arrow.edge().binding() ? SWT.LINE_DASH : SWT.LINE_SOLID);
        graphics.setLineWidth(arrow.edge().binding() ? 1 : 2);
        graphics.drawPolyline(line);
        graphics.setLineStyle(SWT.LINE_SOLID);
        graphics.setLineWidth(1);
        int x = line[line.length - 2];
        int y = line[line.length - 1];
        int dx = HEAD * Integer.signum(x - line[line.length - 4]);
        int dy = dx == 0 ? HEAD * Integer.signum(y - line[line.length - 3]) : 0;
        graphics.fillPolygon(new int[] {x, y, x - dx - dy / 2, y - dy + dx / 2, x - dx + dy / 2, y - dy - dx / 2});
        graphics.setForeground(shade(0.7));
        graphics.drawString(
                arrow.edge().label(),
                (int) arrow.label().x(),
                top + (int) arrow.label().y(),
                true);
    }

    /** From the background at 0 to the opposite of it at 1. */
    private Color shade(double strength) {
        IntUnaryOperator mix = value -> (int) (value + ((dark ? 255 : 0) - value) * strength);
        return new Color(
                mix.applyAsInt(paper.getRed()), mix.applyAsInt(paper.getGreen()), mix.applyAsInt(paper.getBlue()));
    }
}
