package org.lelang.ui.simulator.breakpoints;

import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.editor.LeEditor;

/** Names LE breakpoints in the Breakpoints view, and says where they open. */
public final class BreakpointPresentation extends LabelProvider implements IDebugModelPresentation {
    @Override
    public @Nullable String getText(Object element) {
        if (element instanceof SourceBreakpoint inSource) {
            return inSource.label();
        } else if (element instanceof FaultBreakpoint) {
            return FaultBreakpoint.LABEL;
        }
        return element instanceof SignalBreakpoint onSignals ? "when " + onSignals.test() : null;
    }

    @Override
    public @Nullable IEditorInput getEditorInput(Object element) {
        return element instanceof SourceBreakpoint inSource
                        && inSource.getMarker().getResource() instanceof IFile file
                ? new FileEditorInput(file)
                : null;
    }

    @Override
    public String getEditorId(IEditorInput input, Object element) {
        return LeEditor.ID;
    }

    @Override
    public void setAttribute(String attribute, Object value) {
        // The labels have no options.
    }

    @Override
    public void computeDetail(IValue value, IValueDetailListener listener) {
        listener.detailComputed(value, null);
    }
}
