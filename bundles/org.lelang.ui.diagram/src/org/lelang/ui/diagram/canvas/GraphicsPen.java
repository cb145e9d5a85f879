package org.lelang.ui.diagram.canvas;

import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lelang.automata.chart.Point;
import org.lelang.automata.draw.Pen;
import org.lelang.automata.scene.Face;

/** Paints with Draw2d. Its line widths and text positions are whole numbers, so the pen works in finer units. */
public final class GraphicsPen implements Pen, AutoCloseable {
    static final int FINE = 4;

    /** Below this zoom no text can be read, so none is written. */
    private static final double LEGIBLE = 0.3;

    private final Graphics graphics;
    private final Fonts fonts;
    private final double zoom;

    GraphicsPen(Graphics graphics, Fonts fonts, double zoom) {
        this(graphics, fonts, zoom, zoom);
    }

    private GraphicsPen(Graphics graphics, Fonts fonts, double zoom, double scale) {
        this.graphics = graphics;
        this.fonts = fonts;
        this.zoom = zoom;
        graphics.pushState();
        graphics.scale(scale / FINE);
        graphics.setAntialias(SWT.ON);
        graphics.setTextAntialias(SWT.ON);
        graphics.setLineCap(SWT.CAP_ROUND);
        graphics.setLineJoin(SWT.JOIN_ROUND);
    }

    /** For a canvas that does its own zooming. */
    public static GraphicsPen zoomedAlready(Graphics graphics, Control canvas) {
        return new GraphicsPen(graphics, Fonts.of(canvas), graphics.getAbsoluteScale(), 1);
    }

    public boolean canWrite() {
        return zoom >= LEGIBLE;
    }

    @Override
    public void fill(List<Point> controls, int colour) {
        Path path = path(controls);
        graphics.setBackgroundColor(DiagramViewer.colour(colour));
        graphics.fillPath(path);
        path.dispose();
    }

    @Override
    public void stroke(List<Point> controls, int colour, double width, boolean dashed) {
        Path path = path(controls);
        graphics.setForegroundColor(DiagramViewer.colour(colour));
        graphics.setLineWidth((int) Math.round(Math.max(width, 0.4 / zoom) * FINE));
        if (dashed) {
            graphics.setLineDash(new int[] {4 * FINE, 4 * FINE});
        } else {
            graphics.setLineStyle(SWT.LINE_SOLID);
        }
        graphics.drawPath(path);
        path.dispose();
    }

    @Override
    public void write(String text, Point start, Face face, int colour) {
        if (canWrite()) {
            Fonts.Sized sized = fonts.of(face, text);
            graphics.setFont(sized.font());
            graphics.setForegroundColor(DiagramViewer.colour(colour));
            graphics.drawString(text, Math.round(fine(start.x())), Math.round(fine(start.y())) - sized.ascent());
        }
    }

    @Override
    public void close() {
        graphics.popState();
    }

    private static Path path(List<Point> controls) {
        Path path = new Path(Display.getCurrent());
        path.moveTo(fine(controls.get(0).x()), fine(controls.get(0).y()));
        for (int i = 1; i < controls.size(); i += 3) {
            Point leaving = controls.get(i);
            Point arriving = controls.get(i + 1);
            Point end = controls.get(i + 2);
            path.cubicTo(
                    fine(leaving.x()),
                    fine(leaving.y()),
                    fine(arriving.x()),
                    fine(arriving.y()),
                    fine(end.x()),
                    fine(end.y()));
        }
        return path;
    }

    private static float fine(double pixels) {
        return (float) (pixels * FINE);
    }
}
