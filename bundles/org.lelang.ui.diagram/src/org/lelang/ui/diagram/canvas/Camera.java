package org.lelang.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.swt.SWT;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.ui.diagram.document.DiagramDocument;

/**
 * The zoom and the scroll position of a canvas. A drawing opens whole if it can be read at that size, and stays fitted
 * to the window until the user zooms.
 */
public final class Camera {
    private static final double LEAST_FITTING_ZOOM = 0.4;
    private static final double READING_ZOOM = 0.8;

    private final FigureCanvas canvas;
    private final ZoomManager zoomer;
    private final DiagramDocument document;
    /** The zoom manager's own listeners are of one type in GEF 3.2, and of another in GEF Classic 3.23 and later. */
    private final List<Runnable> zoomListeners = new ArrayList<>();

    private Box paper = new Box(0, 0, 0, 0);
    private Runnable paperChanged = () -> {};
    private String module = "";
    private boolean opening;
    private boolean fitting = true;

    Camera(FigureCanvas canvas, ZoomManager zoomer, DiagramDocument document) {
        this.canvas = canvas;
        this.zoomer = zoomer;
        this.document = document;
        canvas.getParent().addListener(SWT.Resize, event -> canvas.getDisplay().asyncExec(this::frame));
    }

    public double zoom() {
        return zoomer.getZoom();
    }

    public void zoomTo(double zoom) {
        Point middle = visible().centre();
        fitting = false;
        setZoom(zoom);
        centre(middle);
    }

    /** Zooms one step. */
    public void zoomBy(boolean in) {
        zoomTo(in ? zoomer.getNextZoomLevel() : zoomer.getPreviousZoomLevel());
    }

    /** Shows the whole drawing, but no larger than life. */
    public void fit() {
        if (!document.picture().tiles().isEmpty()) {
            Point middle = document.picture().bounds().centre();
            fitting = true;
            setZoom(fittingZoom());
            paper = Box.around(middle, visible().width(), visible().height());
            paperChanged.run();
            centre(middle);
        }
    }

    /** The part of the scene that is in view. */
    public Box visible() {
        Point corner = toScene(Point.ORIGIN);
        return new Box(
                corner.x(), corner.y(), canvas.getClientArea().width / zoom(), canvas.getClientArea().height / zoom());
    }

    /** Scrolls to a state or a label that is not in view. */
    public void reveal(String key) {
        document.scene()
                .filter(scene -> scene.chart().element(key).isPresent())
                .map(scene -> scene.box(key).centre())
                .filter(point -> !visible().grown(-16).contains(point))
                .ifPresent(this::centre);
    }

    public Point toCanvas(Point inScene) {
        return inScene.minus(toScene(Point.ORIGIN)).times(zoom());
    }

    /** The listener runs whenever another part of the scene has come into view. */
    public void addListener(Runnable listener) {
        zoomListeners.add(listener);
        canvas.getViewport().getHorizontalRangeModel().addPropertyChangeListener(event -> listener.run());
        canvas.getViewport().getVerticalRangeModel().addPropertyChangeListener(event -> listener.run());
    }

    /** What the scroll bars reach besides the drawing: the window around it, as it was last fitted. */
    Box paper() {
        return paper;
    }

    void onNewPaper(Runnable listener) {
        paperChanged = listener;
    }

    Point toScene(Point onCanvas) {
        return onCanvas.plus(
                        canvas.getViewport().getViewLocation().x,
                        canvas.getViewport().getViewLocation().y)
                .times(1 / zoom());
    }

    void centre(Point point) {
        canvas.getLightweightSystem().getUpdateManager().performValidation();
        Box view = visible();
        Point corner = point.plus(-view.width() / 2, -view.height() / 2).times(zoom());
        canvas.getViewport().setViewLocation((int) corner.x(), (int) corner.y());
    }

    /** Zooms one step, and keeps what is under the mouse there. */
    void zoomAround(Point mouse, boolean in) {
        Point fixed = toScene(mouse);
        zoomBy(in);
        centre(visible().centre().plus(fixed.minus(toScene(mouse))));
    }

    /** Answers a new drawing. One that a gesture has made must not move under the mouse. */
    void follow(boolean byGesture) {
        String next = document.module();
        paperChanged.run();
        if (!byGesture && !next.equals(module)) {
            opening = true;
            fitting = true;
        }
        module = next;
        if (opening || !byGesture && document.text().viewer().getTextWidget().isFocusControl()) {
            frame();
        }
    }

    /** Answers a picture that has been laid out anew. If it cannot be fitted, a point of it stays in view. */
    void reframe(Optional<Point> kept) {
        if (fitting && fittingZoom() >= LEAST_FITTING_ZOOM || kept.isEmpty()) {
            fit();
        } else {
            centre(kept.get());
        }
    }

    private void setZoom(double zoom) {
        zoomer.setZoom(zoom);
        zoomListeners.forEach(Runnable::run);
    }

    private void frame() {
        if (!fitting || document.picture().tiles().isEmpty() || canvas.isDisposed() || canvas.getSize().x <= 0) {
            return;
        }
        if (fittingZoom() >= LEAST_FITTING_ZOOM) {
            fit();
        } else if (opening) {
            zoomTo(READING_ZOOM);
            centre(document.scene()
                    .map(scene -> scene.nodes().iterator().next().box().centre())
                    .orElseGet(() -> new Point(visible().width(), visible().height()).times(0.45)));
        }
        opening = false;
    }

    private double fittingZoom() {
        Box shown = document.picture().bounds().grown(ChartPart.MARGIN / 2.0);
        return Math.min(1, Math.min(canvas.getSize().x / shown.width(), canvas.getSize().y / shown.height()));
    }
}
