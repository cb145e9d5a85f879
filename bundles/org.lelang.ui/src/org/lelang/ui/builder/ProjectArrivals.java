package org.lelang.ui.builder;

import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.lelang.ui.project.LeNature;

/**
 * Eclipse calls a builder only for changes in the projects that it named at its last build. This has the LE builders
 * called when a project is created or opened too, since it may hold their libraries.
 */
enum ProjectArrivals implements IResourceChangeListener {
    LISTENER;

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (event.getDelta() != null
                && Stream.of(event.getDelta().getAffectedChildren()).anyMatch(ProjectArrivals::arrives)) {
            for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                try {
                    if (LeNature.isOn(project)) {
                        project.touch(null);
                    }
                } catch (CoreException failure) {
                    ILog.of(ProjectArrivals.class).log(failure.getStatus());
                }
            }
        }
    }

    private static boolean arrives(IResourceDelta project) {
        return project.getKind() == IResourceDelta.ADDED || (project.getFlags() & IResourceDelta.OPEN) != 0;
    }
}
