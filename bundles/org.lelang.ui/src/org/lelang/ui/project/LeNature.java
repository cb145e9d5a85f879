package org.lelang.ui.project;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;

/** Marks a project whose LE files are compiled when they are saved. */
public final class LeNature implements IProjectNature {
    public static final String ID = "org.lelang.ui.nature";

    @SuppressWarnings("NullAway.Init")
    private IProject project;

    /** Gives an open project the nature, if it lacks it. */
    public static void addTo(IProject project) throws CoreException {
        if (!project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(ID), Arrays.stream(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {}

    @Override
    public void deconfigure() throws CoreException {}

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
