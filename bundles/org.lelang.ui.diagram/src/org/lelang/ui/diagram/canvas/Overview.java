package org.lelang.ui.diagram.canvas;

import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Point;
import org.lelang.automata.draw.Outlines;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Picture;

/** The whole drawing in small, in a corner of the canvas, while it does not fit. A click or a drag in it scrolls. */
public final class Overview {
    private static final int WIDTH = 180;
    private static final int HEIGHT = 130;
    private static final int INSET = 6;

    private final DiagramViewer viewer;
    private final Canvas canvas;
    private boolean wanted = true;
    private @Nullable Image image;
    private List<Object> imageOf = List.of();

    public Overview(DiagramViewer viewer) {
        this.viewer = viewer;
        Control main = viewer.getControl();
        canvas = new Canvas(main.getParent(), SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.moveAbove(main);
        canvas.setVisible(false);
        canvas.addPaintListener(event -> paint(event.gc, viewer.document().picture()));
        canvas.addListener(SWT.MouseDown, this::scroll);
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                scroll(event);
            }
        });
        canvas.addDisposeListener(event -> dropImage());
        viewer.document().addListener(touched -> update());
        viewer.camera().addListener(this::update);
    }

    public boolean isWanted() {
        return wanted;
    }

    public void setWanted(boolean wanted) {
        this.wanted = wanted;
        update();
    }

    private void update() {
        if (canvas.isDisposed()) {
            return;
        }
        Box view = viewer.camera().visible().grown(24);
        Box all = viewer.document().picture().bounds();
        boolean spills = all.width() > view.width() || all.height() > view.height();
        org.eclipse.swt.graphics.Point size = viewer.getControl().getSize();
        canvas.setBounds(size.x - WIDTH - 22, size.y - HEIGHT - 22, WIDTH, HEIGHT);
        canvas.setVisible(wanted && spills && size.x > 3 * WIDTH && size.y > 2 * HEIGHT);
        canvas.redraw();
    }

    private static double scale(Picture picture) {
        return Math.min(
                (WIDTH - 2.0 * INSET) / picture.bounds().width(),
                (HEIGHT - 2.0 * INSET) / picture.bounds().height());
    }

    /** The point of the scene at the top left corner. */
    private static Point corner(Picture picture) {
        return picture.bounds().centre().along(new Point(WIDTH, HEIGHT), -0.5 / scale(picture));
    }

    private void scroll(Event event) {
        Picture picture = viewer.document().picture();
        viewer.camera().centre(corner(picture).along(new Point(event.x, event.y), 1 / scale(picture)));
    }

    private void paint(GC gc, Picture picture) {
        Theme theme = viewer.theme();
        if (image == null || !imageOf.equals(List.of(picture, theme))) {
            dropImage();
            image = render(picture, theme);
            imageOf = List.of(picture, theme);
        }
        gc.drawImage(image, 0, 0);
        Box view = viewer.camera().visible();
        Point from = new Point(view.x(), view.y()).minus(corner(picture)).times(scale(picture));
        org.eclipse.swt.graphics.Rectangle frame = new org.eclipse.swt.graphics.Rectangle(
                (int) from.x(), (int) from.y(), (int) (view.width() * scale(picture)), (int)
                        (view.height() * scale(picture)));
        gc.setForeground(DiagramViewer.colour(theme.selection()));
        gc.drawRectangle(frame);
        gc.setForeground(DiagramViewer.colour(Theme.mix(theme.paper(), theme.line(), 0.5)));
        gc.drawRectangle(0, 0, WIDTH - 1, HEIGHT - 1);
        gc.setAlpha(36);
        gc.setBackground(DiagramViewer.colour(theme.selection()));
        gc.fillRectangle(frame);
    }

    private Image render(Picture picture, Theme theme) {
        Image rendered = new Image(canvas.getDisplay(), WIDTH, HEIGHT);
        GC gc = new GC(rendered);
        gc.setBackground(DiagramViewer.colour(theme.paper()));
        gc.fillRectangle(0, 0, WIDTH, HEIGHT);
        Graphics graphics = new SWTGraphics(gc);
        Point shift = corner(picture).times(-scale(picture));
        graphics.translate((int) shift.x(), (int) shift.y());
        try (GraphicsPen pen = new GraphicsPen(graphics, viewer.stage().fonts(), scale(picture))) {
            int faint = Theme.mix(theme.paper(), theme.line(), 0.6);
            picture.graphs().forEach(graph -> {
                graph.scene()
                        .edges()
                        .forEach(edge -> pen.stroke(
                                edge.curve().controls().stream()
                                        .map(graph.origin()::plus)
                                        .toList(),
                                faint,
                                1,
                                false));
                graph.scene()
                        .nodes()
                        .forEach(node -> pen.fill(
                                Outlines.rounded(node.box().moved(graph.origin()), Node.RADIUS),
                                node.inside().isPresent() ? theme.stateFill() : theme.stateLine()));
            });
        }
        graphics.dispose();
        gc.dispose();
        return rendered;
    }

    private void dropImage() {
        if (image != null) {
            image.dispose();
            image = null;
        }
    }
}
