package org.lelang.ui.simulator.breakpoints;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.simulation.breakpoints.BreakpointPlace;
import org.lelang.ui.project.LeProjects;

/** A breakpoint on a line, or on the state that is declared there. */
public final class SourceBreakpoint extends LineBreakpoint {
    static final String MARKER = "org.lelang.ui.simulator.sourceBreakpoint";
    private static final String MODULE = "org.lelang.module";
    private static final String STATE = "org.lelang.state";

    /** Adds one to the workspace. */
    public static void add(IFile file, BreakpointPlace place) throws CoreException {
        WorkspaceBreakpoints.add(
                new SourceBreakpoint(), file, MARKER, attributes(file, place.line(), place.breakpoint()));
    }

    /** Makes it mean this, and say so in the editor's margin. */
    void become(int line, Breakpoint meaning) throws CoreException {
        try {
            for (Map.Entry<String, Object> wanted :
                    attributes(getMarker().getResource(), line, meaning).entrySet()) {
                if (!wanted.getValue().equals(getMarker().getAttribute(wanted.getKey()))) {
                    getMarker().setAttribute(wanted.getKey(), wanted.getValue());
                }
            }
        } catch (CoreException failure) {
            // No rule keeps a marker from being deleted meanwhile.
            if (getMarker().exists()) {
                throw failure;
            }
        }
    }

    private static Map<String, Object> attributes(IResource file, int line, Breakpoint meaning) {
        Map<String, Object> attributes = new HashMap<>(Map.of(IMarker.LINE_NUMBER, line));
        String label = file.getName() + ", line " + line;
        if (meaning instanceof Breakpoint.OnState on) {
            attributes.putAll(Map.of(MODULE, on.module(), STATE, on.state()));
            label = "state " + on.state() + " of " + on.module();
        }
        attributes.put(IMarker.MESSAGE, "Breakpoint on " + label);
        return attributes;
    }

    @Override
    public String getModelIdentifier() {
        return WorkspaceBreakpoints.MODEL;
    }

    Optional<Breakpoint> meaning() {
        IMarker marker = getMarker();
        String state = marker.getAttribute(STATE, "");
        return LeProjects.pathOf(marker.getResource())
                .map(file -> state.isEmpty()
                        ? new Breakpoint.OnLine(file, line())
                        : new Breakpoint.OnState(file, marker.getAttribute(MODULE, ""), state, line()));
    }

    int line() {
        return getMarker().getAttribute(IMarker.LINE_NUMBER, 0);
    }

    String label() {
        String state = getMarker().getAttribute(STATE, "");
        return getMarker().getResource().getName() + (state.isEmpty() ? ", line " + line() : ", state " + state);
    }
}
