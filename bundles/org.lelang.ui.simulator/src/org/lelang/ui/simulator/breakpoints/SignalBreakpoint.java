package org.lelang.ui.simulator.breakpoints;

import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** A breakpoint on a test over signals. It belongs to the workspace, and applies to any program that has them. */
public final class SignalBreakpoint extends org.eclipse.debug.core.model.Breakpoint {
    private static final String MARKER = "org.lelang.ui.simulator.signalBreakpoint";
    private static final String TEST = "org.lelang.test";

    /** Adds one to the workspace. */
    public static SignalBreakpoint add(String test) throws CoreException {
        SignalBreakpoint added = new SignalBreakpoint();
        WorkspaceBreakpoints.add(
                added,
                ResourcesPlugin.getWorkspace().getRoot(),
                MARKER,
                Map.of(TEST, test, IMarker.MESSAGE, "Breakpoint when " + test));
        return added;
    }

    @Override
    public String getModelIdentifier() {
        return WorkspaceBreakpoints.MODEL;
    }

    String test() {
        return getMarker().getAttribute(TEST, "");
    }
}
