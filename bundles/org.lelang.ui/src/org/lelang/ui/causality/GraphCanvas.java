package org.lelang.ui.causality;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lelang.ide.causality.GraphDrawing;
import org.lelang.ide.causality.SignalGraph;

/** Scrolls the drawings, one below the other, and opens what is clicked. */
final class GraphCanvas {
    private static final int TITLE = CausalityView.TITLE_HEIGHT;

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private List<GraphDrawing> drawings = List.of();

    GraphCanvas(Composite parent, Consumer<SignalGraph.Link> open) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addMouseMoveListener(event -> {
            Optional<SignalGraph.Link> link = linkAt(event.x, event.y);
            canvas.setCursor(link.isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null);
            canvas.setToolTipText(link.map(SignalGraph.Link::description).orElse(null));
        });
        canvas.addListener(SWT.MouseUp, event -> linkAt(event.x, event.y)
                .filter(link -> event.button == 1)
                .ifPresent(open));
    }

    Control control() {
        return canvas;
    }

    List<GraphDrawing> drawings() {
        return drawings;
    }

    FontMetrics metrics() {
        GC measure = new GC(canvas);
        try {
            measure.setFont(JFaceResources.getTextFont());
            return measure.getFontMetrics();
        } finally {
            measure.dispose();
        }
    }

    void show(List<GraphDrawing> fresh) {
        drawings = fresh;
        scroller.setMinSize(
                (int) fresh.stream().mapToDouble(GraphDrawing::width).max().orElse(0),
                fresh.stream().mapToInt(GraphCanvas::height).sum());
        canvas.redraw();
    }

    private static int height(GraphDrawing drawing) {
        return TITLE + (int) drawing.height();
    }

    private Optional<SignalGraph.Link> linkAt(int x, int y) {
        int top = 0;
        for (GraphDrawing drawing : drawings) {
            if (y < top + height(drawing)) {
                return drawing.linkAt(new GraphDrawing.Point(x, y - top - TITLE));
            }
            top += height(drawing);
        }
        return Optional.empty();
    }

    private void paint(GC graphics) {
        graphics.setAntialias(SWT.ON);
        int top = 0;
        for (GraphDrawing drawing : drawings) {
            new GraphPainter(graphics, canvas.getBackground(), top + TITLE).paint(drawing, top + TITLE / 3);
            top += height(drawing);
        }
    }
}
