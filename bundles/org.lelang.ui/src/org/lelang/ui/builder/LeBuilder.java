package org.lelang.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Progress;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.MonitorProgress;
import org.lelang.ui.project.ProjectSources;

/**
 * Builds one project. It asks for all the sources each time: the compiler remembers its work by content, so only what
 * changed is compiled and only its callers are linked.
 */
public final class LeBuilder extends IncrementalProjectBuilder {
    /** A bound on the passes of one build, for projects that use their own output as a library. */
    private static final int MOST_PASSES = 10;

    private Compiler compiler = new Compiler();
    private OutputFolders outputs = new OutputFolders();

    /** The projects that were open at the end of the last build; none if it did not end. */
    private List<IProject> watched = List.of();

    @Override
    protected void startupOnInitialize() {
        getProject().getWorkspace().addResourceChangeListener(ProjectArrivals.LISTENER, IResourceChangeEvent.PRE_BUILD);
    }

    /** Gives all open projects as those to watch, since a library or a "Run:" folder may lie in any of them. */
    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, @Nullable IProgressMonitor monitor)
            throws CoreException {
        List<IProject> open = Stream.of(getProject().getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .toList();
        if (kind == FULL_BUILD
                || !open.equals(watched)
                || open.stream().map(this::getDelta).anyMatch(LeBuilder::matters)) {
            watched = List.of();
            try {
                buildAll(SubMonitor.convert(monitor, "Building " + getProject().getName(), 1));
            } catch (CancellationException cancelled) {
                throw new OperationCanceledException();
            }
            watched = open;
        }
        return open.toArray(IProject[]::new);
    }

    @Override
    protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
        compiler = new Compiler();
        outputs = new OutputFolders();
        watched = List.of();
        Markers.replace(getProject(), List.of());
        OutputFolders.clean(getProject());
    }

    private void buildAll(SubMonitor monitor) throws CoreException {
        IProject project = getProject();
        ProjectSources found = ProjectSources.of(project);
        Map<Path, IFile> sources = found.files();
        Request request = found.request();
        // An automatic build gives way to the user's next save, and is then started again.
        Progress progress = new MonitorProgress(monitor, this::isInterrupted);
        for (int pass = 1; ; pass++) {
            Build build = compiler.build(request, progress);
            monitor.setWorkRemaining(3).worked(2);
            List<Problem> problems = new ArrayList<>(new BuildProblems(sources, build).all());
            boolean changed = outputs.update(project, sources, build, progress, problems::add);
            if (!changed || !mayReadOutput(build) || pass == MOST_PASSES) {
                Markers.replace(project, problems);
                return;
            }
        }
    }

    private static boolean mayReadOutput(Build build) {
        return build.files().values().stream().anyMatch(file -> !file.isSource())
                || build.diagnostics().stream().anyMatch(diagnostic -> diagnostic.code() == Code.UNKNOWN_MODULE);
    }

    /** A missing delta means that the changes are not known. */
    private static boolean matters(@Nullable IResourceDelta delta) {
        if (delta == null) {
            return true;
        }
        IResource resource = delta.getResource();
        if (resource.getType() == IResource.FILE) {
            String folder = resource.getParent().getName();
            return LeProjects.isSource(resource)
                    || OutputFolders.isLec(resource)
                    || folder.equals(LeProjects.OUTPUT_FOLDER)
                    || folder.equals(".settings");
        }
        return (delta.getKind() & (IResourceDelta.ADDED | IResourceDelta.REMOVED)) != 0
                || (delta.getFlags() & IResourceDelta.DESCRIPTION) != 0
                || Stream.of(delta.getAffectedChildren()).anyMatch(LeBuilder::matters);
    }
}
