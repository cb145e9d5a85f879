package org.lelang.ui.simulator.breakpoints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.IBreakpointsListener;
import org.eclipse.debug.core.model.IBreakpoint;
import org.lelang.simulation.breakpoints.Breakpoint;

/** The LE breakpoints that Eclipse's breakpoint manager holds. */
public final class WorkspaceBreakpoints {
    static final String MODEL = "org.lelang.ui.simulator";

    private WorkspaceBreakpoints() {}

    /** Those that are enabled; none while all breakpoints are skipped. */
    public static List<Breakpoint> enabled() {
        List<Breakpoint> enabled = new ArrayList<>();
        for (IBreakpoint each : manager().getBreakpoints(MODEL)) {
            if (manager().isEnabled() && each.getMarker().getAttribute(IBreakpoint.ENABLED, false)) {
                if (each instanceof SourceBreakpoint inSource) {
                    inSource.meaning().ifPresent(enabled::add);
                } else if (each instanceof SignalBreakpoint onSignals) {
                    enabled.add(new Breakpoint.OnTest(onSignals.test()));
                } else if (each instanceof FaultBreakpoint) {
                    enabled.add(new Breakpoint.OnFault());
                }
            }
        }
        return enabled;
    }

    /** Tells the listener, on any thread, of each change, until the result is run. */
    public static Runnable watch(Runnable listener) {
        IBreakpointsListener changes = new IBreakpointsListener() {
            @Override
            public void breakpointsAdded(IBreakpoint[] breakpoints) {
                listener.run();
            }

            @Override
            public void breakpointsRemoved(IBreakpoint[] breakpoints, IMarkerDelta[] deltas) {
                listener.run();
            }

            @Override
            public void breakpointsChanged(IBreakpoint[] breakpoints, IMarkerDelta[] deltas) {
                listener.run();
            }
        };
        IBreakpointManagerListener skipping = enabled -> listener.run();
        IBreakpointManager manager = manager();
        manager.addBreakpointListener(changes);
        manager.addBreakpointManagerListener(skipping);
        return () -> {
            manager.removeBreakpointListener(changes);
            manager.removeBreakpointManagerListener(skipping);
        };
    }

    static <T extends IBreakpoint> List<T> all(Class<T> kind) {
        return Arrays.stream(manager().getBreakpoints(MODEL))
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    static Stream<SourceBreakpoint> in(IFile file) {
        return all(SourceBreakpoint.class).stream()
                .filter(each -> each.getMarker().getResource().equals(file));
    }

    static void add(IBreakpoint breakpoint, IResource owner, String type, Map<String, Object> own)
            throws CoreException {
        Map<String, Object> attributes = new HashMap<>(own);
        attributes.putAll(Map.of(IBreakpoint.ID, MODEL, IBreakpoint.ENABLED, true));
        ResourcesPlugin.getWorkspace()
                .run(
                        monitor -> {
                            breakpoint.setMarker(owner.createMarker(type, attributes));
                            manager().addBreakpoint(breakpoint);
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    static IBreakpointManager manager() {
        return DebugPlugin.getDefault().getBreakpointManager();
    }
}
