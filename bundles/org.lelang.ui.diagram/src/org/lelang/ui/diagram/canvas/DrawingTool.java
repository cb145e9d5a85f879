package org.lelang.ui.diagram.canvas;

import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.lelang.automata.chart.Point;

/** A tool of the palette that adds one thing, and then gives way to selection. So does a right click or Escape. */
abstract class DrawingTool extends AbstractTool {
    final DiagramViewer viewer;

    DrawingTool(DiagramViewer viewer) {
        this.viewer = viewer;
        setDefaultCursor(viewer.getControl().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    }

    abstract Preview preview(Point at);

    abstract void press(Point at);

    abstract void release(Point at);

    @Override
    protected String getCommandName() {
        return RequestConstants.REQ_CREATE;
    }

    @Override
    protected Cursor calculateCursor() {
        return getDefaultCursor();
    }

    @Override
    protected boolean handleMove() {
        viewer.stage().show(preview(viewer.toScene(getLocation())));
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            setState(STATE_DRAG);
            press(viewer.toScene(getLocation()));
        } else {
            viewer.take(Implement.SELECT);
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1 && isInState(STATE_DRAG | STATE_DRAG_IN_PROGRESS)) {
            setState(STATE_INITIAL);
            release(viewer.toScene(getLocation()));
        }
        return true;
    }

    @Override
    protected boolean handleViewerExited() {
        viewer.stage().show(Preview.NONE);
        return true;
    }

    @Override
    public void deactivate() {
        viewer.stage().show(Preview.NONE);
        super.deactivate();
    }
}
