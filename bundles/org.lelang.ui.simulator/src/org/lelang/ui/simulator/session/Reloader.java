package org.lelang.ui.simulator.session;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Progress;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.ProgramFile;
import org.lelang.simulation.run.Replay;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Notice;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.MonitorProgress;
import org.lelang.ui.project.ProjectSettings;
import org.lelang.ui.project.ProjectSources;

/** Compiles a session's program again when a file is saved, and replays the run on it, in the background. */
public final class Reloader {
    private static final int SETTLE_MILLIS = 100;

    /** A {@link ProgramFile} that takes its libraries from its project's settings, as they are at each load. */
    public record Source(Path file, Optional<String> module, boolean cyclesAllowed) {
        public Loaded load(Compiler compiler, Progress progress) throws CannotRun {

            return new ProgramFile(file, module, ProjectSources.librariesAt(file), cyclesAllowed)
                    .load(compiler, progress);
        }
    }

    private final Source source;
    private final Compiler compiler;
    private final IResourceChangeListener listener = this::resourcesChanged;
    private volatile @Nullable Job job;
    private volatile Loaded running;
    private volatile boolean broken;

    /** Takes the compiler that loaded the program, so that only what is edited is compiled again. */
    public Reloader(Source source, Compiler compiler, Loaded running) {
        this.source = source;
        this.compiler = compiler;
        this.running = running;
    }

    Path file() {
        return source.file();
    }

    void start(Session session) {
        IJobFunction work = monitor -> reload(session, new MonitorProgress(monitor));
        job = Job.create("Replaying " + session.title(), work);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    }

    void stop() {
        Optional.ofNullable(job).ifPresent(Job::cancel);
        job = null;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        Job reloading = job;
        if (reloading != null && LeProjects.changes(event.getDelta(), this::concernsProgram)) {
            reloading.schedule(SETTLE_MILLIS);
        }
    }

    /** Any module may come to be a callee, or hide one; the compiler then finds what really changed. */
    private boolean concernsProgram(IFile file) {
        return LeProjects.pathOf(file)
                .filter(path -> running instanceof Loaded.Bare
                        ? path.equals(source.file())
                        : Traces.isProgram(path) || ProjectSettings.areStoredIn(file))
                .isPresent();
    }

    private IStatus reload(Session session, Progress progress) {
        try {
            Loaded loaded = source.load(compiler, progress);
            if (!loaded.equals(running)) {
                replay(session, loaded, progress);
            } else if (broken) {
                Simulator.later(any -> session.tell(Optional.empty()));
            }
            broken = false;
        } catch (CannotRun refused) {
            refuse(session, refused.lines().get(Math.min(1, refused.errors().size())));
        } catch (DiagnosticException limit) {
            refuse(session, limit.diagnostic().message());
        } catch (CancellationException cancelled) {
            refuse(session, "Replaying was cancelled");
        }
        return Status.OK_STATUS;
    }

    private void replay(Session session, Loaded loaded, Progress progress) {
        Model model = loaded.model();
        Display display = PlatformUI.getWorkbench().getDisplay();
        boolean taken = false;
        while (!taken) {
            progress.checkCancelled();
            Simulation copy = display.syncCall(session::beginReplay);
            Simulation replayed = Replay.on(model, copy, progress);
            taken = display.syncCall(() -> session.endReplay(copy, replayed));
        }
        running = loaded;
    }

    private void refuse(Session session, String why) {
        broken = true;
        Notice notice = new Notice(why + ". The program from before the edit is still the one running.", true, 0);
        Simulator.later(any -> session.tell(Optional.of(notice)));
    }
}
