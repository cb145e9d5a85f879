package org.lelang.ui.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.runtime.CoreException;
import org.lelang.ui.project.LeNature;

/** The builder's markers. Each belongs to the project whose build made it, since a cycle may cross into another. */
public final class Markers {
    /** The attribute that holds the diagnostic's code, such as {@code unknown-signal}. */
    public static final String CODE = "code";

    private static final String OWNER = "project";

    private Markers() {}

    /**
     * Makes these the project's markers. Those that are right already stay as they are, so the views do not flicker.
     * Markers of a project that is no longer built go too.
     */
    static void replace(IProject project, List<Problem> problems) throws CoreException {
        IWorkspaceRoot root = project.getWorkspace().getRoot();
        Set<Problem> missing = new LinkedHashSet<>(problems);
        List<IMarker> markers = new ArrayList<>();
        for (String type : List.of(LeNature.PROBLEM, LeNature.NOTE)) {
            markers.addAll(List.of(root.findMarkers(type, false, IResource.DEPTH_INFINITE)));
        }
        for (IMarker marker : markers) {
            IProject owner = root.getProject(marker.getAttribute(OWNER, project.getName()));
            if (owner.equals(project) ? !missing.remove(problemOf(marker)) : !LeNature.isOn(owner)) {
                marker.delete();
            }
        }
        for (Problem problem : missing) {
            Map<String, Object> attributes = new HashMap<>(problem.attributes());
            attributes.put(OWNER, project.getName());
            problem.resource().createMarker(problem.type(), attributes);
        }
    }

    private static Problem problemOf(IMarker marker) throws CoreException {
        Map<String, Object> attributes = new HashMap<>(marker.getAttributes());
        attributes.remove(OWNER);
        return new Problem(marker.getResource(), marker.getType(), attributes);
    }
}
