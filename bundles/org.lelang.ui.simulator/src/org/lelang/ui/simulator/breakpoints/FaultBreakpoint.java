package org.lelang.ui.simulator.breakpoints;

import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** The breakpoint on any fault or broken contract. It belongs to the workspace. */
public final class FaultBreakpoint extends org.eclipse.debug.core.model.Breakpoint {
    static final String LABEL = "on any fault or broken contract";

    private static final String MARKER = "org.lelang.ui.simulator.faultBreakpoint";

    /** Whether the workspace has it, enabled. */
    static boolean isSet() {
        return WorkspaceBreakpoints.all(FaultBreakpoint.class).stream()
                .anyMatch(each -> each.getMarker().getAttribute(ENABLED, false));
    }

    static void set(boolean wanted) throws CoreException {
        for (FaultBreakpoint old : WorkspaceBreakpoints.all(FaultBreakpoint.class)) {
            old.delete();
        }
        if (wanted) {
            WorkspaceBreakpoints.add(
                    new FaultBreakpoint(),
                    ResourcesPlugin.getWorkspace().getRoot(),
                    MARKER,
                    Map.of(IMarker.MESSAGE, "Breakpoint " + LABEL));
        }
    }

    @Override
    public String getModelIdentifier() {
        return WorkspaceBreakpoints.MODEL;
    }
}
