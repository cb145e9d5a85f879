package org.lelang.ui.project;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Marks a project whose LE files are compiled when they are saved. */
public final class LeNature implements IProjectNature {
    public static final String ID = "org.lelang.ui.nature";
    public static final String BUILDER = "org.lelang.ui.builder";

    /** The type of the builder's markers that the Problems view lists. */
    public static final String PROBLEM = "org.lelang.ui.problem";

    /** The type of those on a problem's further places, such as the steps of a cycle, which only editors show. */
    public static final String NOTE = "org.lelang.ui.note";

    @SuppressWarnings("NullAway.Init")
    private IProject project;

    /** Whether the project is open and has the nature. */
    public static boolean isOn(IProject project) {
        try {
            return project.isOpen() && project.hasNature(ID);
        } catch (CoreException justClosed) {
            return false;
        }
    }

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
    public void configure() throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName(BUILDER);
        description.setBuildSpec(
                Stream.concat(Stream.of(builder), otherBuilders(description)).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
        project.setDescription(description, null);
        project.deleteMarkers(PROBLEM, false, IResource.DEPTH_INFINITE);
        project.deleteMarkers(NOTE, false, IResource.DEPTH_INFINITE);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }

    private static Stream<ICommand> otherBuilders(IProjectDescription description) {
        return Stream.of(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(BUILDER));
    }
}
