package org.lelang.ui.diagram.canvas;

import org.eclipse.gef.tools.SelectEditPartTracker;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Change;
import org.lelang.automata.scene.Scene;

/** Selects an element on a click, and on a drag shows a preview and then makes one gesture. */
abstract class ElementTracker extends SelectEditPartTracker {
    final DiagramViewer viewer;

    /** Kept in the scene's pixels, since the canvas may scroll during the drag. */
    private Point start = Point.ORIGIN;

    ElementTracker(DiagramViewer viewer, ElementPart part) {
        super(part);
        this.viewer = viewer;
    }

    abstract Preview preview(Scene scene, Point from, Point to);

    abstract Change drop(Scene scene, Point from, Point to);

    @Override
    protected boolean handleButtonDown(int button) {
        start = viewer.toScene(getLocation());
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            viewer.document()
                    .scene()
                    .filter(any -> !viewer.document().picture().isNested())
                    .ifPresent(scene -> viewer.stage().show(preview(scene, start, viewer.toScene(getLocation()))));
            if (getAutoexposeHelper() == null) {
                updateAutoexposeHelper();
            }
        }
        return true;
    }

    @Override
    protected void handleAutoexpose() {
        handleDragInProgress();
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (!stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            return super.handleButtonUp(button);
        }
        Point end = viewer.toScene(getLocation());
        viewer.stage().show(Preview.NONE);
        viewer.attempt(scene -> {
            viewer.requireCollapsed();
            return drop(scene, start, end);
        });
        return true;
    }

    @Override
    public void deactivate() {
        viewer.stage().show(Preview.NONE);
        super.deactivate();
    }
}
