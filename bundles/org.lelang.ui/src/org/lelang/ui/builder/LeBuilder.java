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
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Progress;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.MonitorProgress;
import org.lelang.ui.project.OutsideFolders;
import org.lelang.ui.project.ProjectSources;
import org.lelang.ui.workspace.OpenSources;

/**
 * Builds one project. It asks for all the sources each time: the compiler remembers its work by content, so only what
 * changed is compiled and only its callers are linked.
 */
public final class LeBuilder extends IncrementalProjectBuilder {
    /** A bound on the passes of one build, for projects that use their own output as a library. */
    private static final int MOST_PASSES = 10;

    private volatile Compiler compiler = OpenSources.newCompiler();
    private OutputFolders outputs = new OutputFolders();

    /** The projects that were open at the end of the last build; none if it did not end. */
    private volatile List<IProject> watched = List.of();

    @Override
    protected void startupOnInitialize() {
        getProject().getWorkspace().addResourceChangeListener(ProjectArrivals.LISTENER, IResourceChangeEvent.PRE_BUILD);
    }

    /**
     * None, or a build started by hand would keep every editor from saving while a cycle is being proved. An automatic
     * build holds the whole workspace whatever this says, and so gives way to a save.
     */
    @Override
    public @Nullable ISchedulingRule getRule(int kind, @Nullable Map<String, String> arguments) {
        return kind == CLEAN_BUILD ? getProject().getWorkspace().getRoot() : null;
    }

    /** Gives all open projects as those to watch, since a library or a "Run:" folder may lie in any of them. */
    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, @Nullable IProgressMonitor monitor)
            throws CoreException {
        IWorkspace workspace = getProject().getWorkspace();
        List<IProject> open = Stream.of(workspace.getRoot().getProjects())
                .filter(IProject::isOpen)
                .toList();
        SubMonitor work = SubMonitor.convert(monitor, "Building " + getProject().getName(), 2);
        try {
            if (Job.getJobManager().currentRule() == null) {
                // Or Eclipse would leave what is saved meanwhile out of the next delta.
                rememberLastBuiltState();
                watched = List.of();
                compileAhead(work.newChild(1));
                workspace.run(locked -> buildAll(work), workspace.getRoot(), IWorkspace.AVOID_UPDATE, work.newChild(0));
            } else if (kind == FULL_BUILD
                    || !open.equals(watched)
                    || open.stream().map(this::getDelta).anyMatch(LeBuilder::matters)) {
                watched = List.of();
                buildAll(work);
                watched = open;
            }
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
        return open.toArray(IProject[]::new);
    }

    @Override
    protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
        compiler = OpenSources.newCompiler();
        outputs = new OutputFolders();
        watched = List.of();
        Markers.replace(getProject(), List.of());
        OutputFolders.clean(getProject());
    }

    /**
     * Does the slow part with no lock, until the texts stand still. The compiler then has all that a build asks for.
     */
    private void compileAhead(IProgressMonitor monitor) throws CoreException {
        Map<Path, String> texts = Map.of();
        for (int pass = 1; pass < MOST_PASSES; pass++) {
            Map<Path, String> before = texts;
            texts = compiler.build(ProjectSources.of(getProject()).request(), new MonitorProgress(monitor))
                    .texts();
            if (texts.equals(before)) {
                return;
            }
        }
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
                OutsideFolders.watch(project, request, build.files().keySet());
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
