package org.lelang.ui.simulator.breakpoints;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.IBreakpointManager;
import org.lelang.base.SourceText;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.simulation.breakpoints.BreakpointPlace;
import org.lelang.simulation.breakpoints.Condition;
import org.lelang.syntax.names.NameKind;
import org.lelang.ui.LeUi;
import org.lelang.ui.follow.Follower;
import org.lelang.ui.follow.Followers;
import org.lelang.ui.follow.MovedResources;
import org.lelang.ui.follow.NewName;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.workspace.OpenSources;

/** Keeps breakpoints when their file moves, and when their state, their module or one of their signals is renamed. */
public final class BreakpointFollower implements Follower {
    private final Job refresh = Job.createSystem("Updating LE breakpoints", (ICoreRunnable) monitor -> refreshAll());

    private BreakpointFollower() {}

    public static void start() {
        BreakpointFollower follower = new BreakpointFollower();
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        follower.refresh.setRule(workspace.getRoot());
        // The manager must have read the stored breakpoints before a listener asks it, since reading may change
        // markers.
        WorkspaceBreakpoints.all(SourceBreakpoint.class);
        workspace.addResourceChangeListener(follower::resourcesChanged, IResourceChangeEvent.POST_CHANGE);
        Followers.ALL.add(follower);
    }

    @Override
    public void moved(MovedResources moves) throws CoreException {
        for (SourceBreakpoint breakpoint : WorkspaceBreakpoints.all(SourceBreakpoint.class)) {
            if (!breakpoint.getMarker().exists()) {
                WorkspaceBreakpoints.manager().removeBreakpoint(breakpoint, false);
            }
        }
        refresh.schedule();
    }

    @Override
    public void renamed(NewName name) throws CoreException {
        if (name.kind().isOperand()) {
            renameSignal(name);
        } else if (name.kind() != NameKind.TRAP) {
            renameState(name);
        }
    }

    private static void renameState(NewName name) throws CoreException {
        boolean ofModule = name.kind() == NameKind.MODULE;
        for (SourceBreakpoint breakpoint : WorkspaceBreakpoints.all(SourceBreakpoint.class)) {
            if (breakpoint.meaning().orElse(null) instanceof Breakpoint.OnState on
                    && name.files().contains(on.file())
                    && on.module().equals(name.module())
                    && (ofModule || on.state().equals(name.from()))) {
                breakpoint.become(
                        on.line(),
                        new Breakpoint.OnState(
                                on.file(),
                                ofModule ? name.to() : on.module(),
                                ofModule ? on.state() : name.to(),
                                on.line()));
            }
        }
    }

    /**
     * A test applies to any program, so it stays beside its new form while some module declares the old name.
     */
    private static void renameSignal(NewName name) throws CoreException {
        for (SignalBreakpoint old : WorkspaceBreakpoints.all(SignalBreakpoint.class)) {
            String test = Condition.renamed(old.test(), name.from(), name.to());
            if (!test.equals(old.test())) {
                if (WorkspaceBreakpoints.all(SignalBreakpoint.class).stream()
                        .noneMatch(other -> other.test().equals(test))) {
                    SignalBreakpoint.add(test).setEnabled(old.isEnabled());
                }
                if (!isDeclared(name.from(), name.files().iterator().next())) {
                    old.delete();
                }
            }
        }
    }

    private static boolean isDeclared(String signal, Path near) {
        return OpenSources.snapshot().possibleCallers(near).stream()
                .flatMap(file -> file.modules().stream())
                .flatMap(module -> module.declared().stream())
                .anyMatch(declared -> declared.name().equals(signal));
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        try {
            for (IResource moved : new MovedResources(event.getDelta()).arrived()) {
                if (LeProjects.isSource(moved) && moved.isAccessible()) {
                    adopt(moved);
                }
            }
        } catch (CoreException failure) {
            LeUi.show("Cannot move the breakpoints", failure);
        }
        if (LeProjects.changes(
                event.getDelta(),
                file -> WorkspaceBreakpoints.in(file).findAny().isPresent())) {
            refresh.schedule();
        }
    }

    /** Markers move with their file, but Eclipse deletes those that have no breakpoint by the end of the next build. */
    private static void adopt(IResource file) throws CoreException {
        IBreakpointManager manager = WorkspaceBreakpoints.manager();
        for (IMarker marker : file.findMarkers(SourceBreakpoint.MARKER, false, IResource.DEPTH_ZERO)) {
            if (manager.getBreakpoint(marker) == null) {
                SourceBreakpoint breakpoint = new SourceBreakpoint();
                breakpoint.setMarker(marker);
                manager.addBreakpoint(breakpoint);
            }
        }
    }

    private static void refreshAll() throws CoreException {
        Map<Path, List<BreakpointPlace>> states = new HashMap<>();
        for (SourceBreakpoint breakpoint : WorkspaceBreakpoints.all(SourceBreakpoint.class)) {
            Optional<Breakpoint> meaning =
                    breakpoint.meaning().filter(any -> breakpoint.getMarker().exists());
            if (meaning.orElse(null) instanceof Breakpoint.OnState on) {
                Breakpoint now = stateNow(on, states.computeIfAbsent(on.file(), BreakpointFollower::statesIn));
                breakpoint.become(on.line(), now);
            } else if (meaning.isPresent()) {
                breakpoint.become(breakpoint.line(), meaning.get());
            }
        }
    }

    /** A state that was renamed by hand, or in the diagram, is known by its line. */
    private static Breakpoint stateNow(Breakpoint.OnState old, List<BreakpointPlace> states) {
        boolean exists = states.stream().anyMatch(place -> place.breakpoint()
                .equals(new Breakpoint.OnState(old.file(), old.module(), old.state(), place.line())));
        List<BreakpointPlace> onLine =
                states.stream().filter(place -> place.line() == old.line()).toList();
        return exists || onLine.size() != 1 ? old : onLine.get(0).breakpoint();
    }

    /** None while there are unsaved changes, since a marker learns its line only when the text is saved. */
    private static List<BreakpointPlace> statesIn(Path file) {
        return OpenSources.buffer(file).filter(ITextFileBuffer::isDirty).isPresent()
                ? List.of()
                : OpenSources.snapshot()
                        .text(file)
                        .map(text -> BreakpointPlace.states(OpenSources.parse(new SourceText(file, text))))
                        .orElse(List.of());
    }
}
