package org.lelang.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.draw.Outlines;
import org.lelang.automata.draw.Painter;
import org.lelang.automata.draw.Pen;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.draw.TilePainter;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Picture;
import org.lelang.automata.scene.Scene;
import org.lelang.automata.scene.Tile;
import org.lelang.syntax.tree.TransitionKind;

/**
 * Paints the canvas. It zooms by a transform, since Draw2d's own scaling knows no curves. During a drag, all that
 * stands still is painted once, into an image.
 */
final class Stage {
    private static final double HANDLE_RADIUS = 3.5;

    private final DiagramViewer viewer;
    private final Control canvas;
    private final Fonts fonts;
    private Preview preview = Preview.NONE;
    private @Nullable Image backdrop;
    private List<Object> backdropOf = List.of();

    Stage(DiagramViewer viewer) {
        this.viewer = viewer;
        canvas = viewer.getControl();
        fonts = Fonts.of(canvas);
        canvas.addDisposeListener(event -> dropBackdrop());
    }

    Fonts fonts() {
        return fonts;
    }

    void show(Preview next) {
        if (next != preview && !canvas.isDisposed()) {
            preview = next;
            canvas.redraw();
        }
        if (next == Preview.NONE) {
            dropBackdrop();
        }
    }

    /** Takes graphics whose origin is the scene's, and which are not zoomed. */
    void paint(Graphics graphics) {
        if (preview == Preview.NONE) {
            paintStill(graphics);
            return;
        }
        Box view = viewer.camera().visible();
        Point corner =
                new Point(view.x(), view.y()).times(viewer.camera().zoom()).rounded();
        List<Object> wanted = List.of(view, preview.hidden(), viewer.document().picture());
        if (backdrop == null || !wanted.equals(backdropOf)) {
            dropBackdrop();
            backdrop = render(corner);
            backdropOf = wanted;
        }
        graphics.drawImage(backdrop, (int) corner.x(), (int) corner.y());
        try (GraphicsPen pen = new GraphicsPen(graphics, fonts, viewer.camera().zoom())) {
            preview.picture().accept(new Painter(pen, viewer.theme()));
        }
    }

    private Image render(Point corner) {
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        GC gc = new GC(image);
        Graphics graphics = new SWTGraphics(gc);
        graphics.translate((int) -corner.x(), (int) -corner.y());
        paintStill(graphics);
        graphics.dispose();
        gc.dispose();
        return image;
    }

    private void paintStill(Graphics graphics) {
        Theme theme = viewer.theme();
        double zoom = viewer.camera().zoom();
        Rectangle clip = graphics.getClip(new Rectangle());
        graphics.setBackgroundColor(DiagramViewer.colour(theme.paper()));
        graphics.fillRectangle(clip);
        Box area = new Box(clip.x / zoom, clip.y / zoom, clip.width / zoom, clip.height / zoom);
        Picture picture = viewer.document().picture();
        Tile top = picture.top().orElse(null);
        try (GraphicsPen pen = new GraphicsPen(graphics, fonts, zoom)) {
            TilePainter painter = new TilePainter(pen, theme, viewer.lighting());
            for (Tile tile : picture.tiles()) {
                if (tile == top) {
                    paintScene(((Tile.Graph) tile).scene(), area, pen, theme);
                } else if (tile.box().grown(4).intersects(area)) {
                    painter.paint(tile);
                }
            }
            picture.graphs()
                    .forEach(graph -> painter.paintToggles(
                            graph,
                            node -> node.bounds().moved(graph.origin()).intersects(area)
                                    && !(graph == top
                                            && preview.hidden()
                                                    .contains(node.state().key()))));
        }
    }

    private void paintScene(Scene scene, Box area, GraphicsPen pen, Theme theme) {
        Painter painter = new Painter(pen, theme);
        Set<String> hidden = preview.hidden();
        scene.nodes().stream()
                .filter(node -> node.bounds().intersects(area)
                        && !hidden.contains(node.state().key()))
                .forEach(node -> painter.paint(node, viewer.marks(node.state().key())));
        List<Edge> edges = scene.edges().stream()
                .filter(edge -> !hidden.contains(edge.transition().key()) && edge.shows(area))
                .toList();
        edges.forEach(
                edge -> painter.paintCurve(edge, viewer.marks(edge.transition().key())));
        if (pen.canWrite()) {
            edges.forEach(edge ->
                    painter.paintLabel(edge, viewer.marks(edge.transition().key())));
        }
        List<String> selected = viewer.selectedKeys();
        if (selected.size() == 1
                && !hidden.contains(selected.get(0))
                && !viewer.document().picture().isNested()
                && !viewer.document().isBroken()) {
            scene.edge(selected.get(0)).ifPresent(edge -> paintHandles(edge, pen, theme));
        }
    }

    private static void paintHandles(Edge edge, Pen pen, Theme theme) {
        List<Point> handles = new ArrayList<>();
        IntStream.range(0, edge.points().size())
                .filter(i -> !edge.isMark(i))
                .mapToObj(edge.points()::get)
                .forEach(handles::add);
        TransitionSpec spec = edge.transition().spec();
        // The disc of a strong or weak transition is its own handle.
        if (spec.kind() == TransitionKind.PLAIN) {
            handles.add(edge.curve().start());
        }
        if (!spec.head().isEmpty()) {
            handles.add(edge.curve().at(edge.curve().length() + HANDLE_RADIUS / 2));
        }
        for (Point handle : handles) {
            List<Point> square = Outlines.rounded(Box.around(handle, 0, 0).grown(HANDLE_RADIUS), 1);
            pen.fill(square, theme.paper());
            pen.stroke(square, theme.selection(), 1.5, false);
        }
    }

    private void dropBackdrop() {
        if (backdrop != null) {
            backdrop.dispose();
            backdrop = null;
        }
    }
}
