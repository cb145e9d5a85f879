package org.lelang.ui.diagram.canvas;

import java.util.Optional;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.eclipse.gef.tools.MarqueeDragTracker;

/** GEF's zoomable root. The figures below it serve the mouse and the scroll bars; the {@link Stage} paints. */
@SuppressWarnings("unchecked") // It inherits GEF 3.2's getAdapter, which is older than generics.
final class RootPart extends ScalableFreeformRootEditPart {
    private static final double[] ZOOMS = {0.02, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3, 4};

    RootPart() {
        getZoomManager().setZoomLevels(ZOOMS.clone());
    }

    /** On the paper, a drag selects several elements and a double click adds a state. */
    @Override
    public DragTracker getDragTracker(Request request) {
        DiagramViewer viewer = (DiagramViewer) getViewer();
        return viewer.guide().toggler(request).orElseGet(() -> new MarqueeDragTracker() {
            @Override
            protected boolean handleDoubleClick(int button) {
                if (button == 1 && !viewer.guide().goTo(viewer.toScene(getLocation()))) {
                    viewer.addState(false, Optional.of(viewer.snap(viewer.toScene(getLocation()))));
                }
                return true;
            }
        });
    }

    @Override
    protected ScalableFreeformLayeredPane createScaledLayers() {
        ScalableFreeformLayeredPane layers = new ScalableFreeformLayeredPane() {
            @Override
            protected void paintClientArea(Graphics graphics) {
                ((DiagramViewer) getViewer()).stage().paint(graphics);
            }
        };
        layers.add(createGridLayer(), GRID_LAYER);
        layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
        return layers;
    }
}
