package org.lelang.ui.simulator.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.run.Replay;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Notice;
import org.lelang.ui.follow.Follower;
import org.lelang.ui.follow.Followers;
import org.lelang.ui.follow.MovedResources;
import org.lelang.ui.follow.NewName;
import org.lelang.ui.project.MonitorProgress;
import org.lelang.ui.project.SavedTexts;

/**
 * Compiles a session's program again when a file that it needs changes, and replays the run on it, in the background.
 */
public final class Reloader implements Follower {
    private static final int SETTLE_MILLIS = 100;

    private final Compiler compiler;
    private final IResourceChangeListener listener = this::resourcesChanged;
    private volatile @Nullable Job job;
    private volatile Simulated source;
    private volatile Loaded running;

    /** The texts last tried, and those that the run was made from. */
    private List<SavedTexts> tried;

    private List<SavedTexts> taken;

    /** Takes the compiler that loaded the program, so that only what is edited is compiled again, and what it read. */
    public Reloader(Simulated source, Compiler compiler, Loaded running, List<SavedTexts> read) {
        this.source = source;
        this.compiler = compiler;
        this.running = running;
        tried = read;
        taken = read;
    }

    @Override
    public void moved(MovedResources moves) {
        source = source.after(moves);
        reloadSoon();
    }

    @Override
    public void renamed(NewName name) {
        source = source.after(name);
        reloadSoon();
    }

    Simulated source() {
        return source;
    }

    /** The files may have changed since they were read. */
    void start(Session session) {
        IJobFunction work = monitor -> reload(session, new MonitorProgress(monitor));
        job = Job.create("Replaying " + source.title(), work);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        Followers.ALL.add(this);
        reloadSoon();
    }

    void stop() {
        Optional.ofNullable(job).ifPresent(Job::cancel);
        job = null;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
        Followers.ALL.remove(this);
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (SavedTexts.mayChange(event.getDelta())) {
            reloadSoon();
        }
    }

    private void reloadSoon() {
        Optional.ofNullable(job).ifPresent(reloading -> reloading.schedule(SETTLE_MILLIS));
    }

    private IStatus reload(Session session, Progress progress) {
        Simulated files = source;
        try {
            List<SavedTexts> texts = files.texts(compiler, progress);
            if (texts.equals(tried)) {
                return Status.OK_STATUS;
            }
            tried = List.of();
            Loaded loaded = files.load(compiler, progress);
            boolean newTrace = files.trace().isPresent() && !lastText(texts).equals(lastText(taken));
            if (newTrace && restart(session, files.start(loaded.model()))) {
                running = loaded;
            } else {
                if (!loaded.equals(running)) {
                    replay(session, loaded, progress);
                } else {
                    Simulator.later(any -> session.dropFault());
                }
                if (newTrace) {
                    Notice notice =
                            new Notice(files.title() + " has changed since this run was made from it.", false, 0);
                    Simulator.later(any -> session.tell(Optional.of(notice)));
                }
            }
            tried = texts;
            taken = texts;
        } catch (CannotRun refused) {
            refuse(session, refused.lines().get(Math.min(1, refused.errors().size())));
        } catch (DiagnosticException limit) {
            refuse(session, limit.diagnostic().message());
        } catch (CancellationException cancelled) {
            refuse(session, "Replaying was cancelled");
        }
        return Status.OK_STATUS;
    }

    private static List<String> lastText(List<SavedTexts> texts) {
        return List.copyOf(texts.get(texts.size() - 1).texts().values());
    }

    private static boolean restart(Session session, Simulation run) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> session.restart(run));
    }

    private void replay(Session session, Loaded loaded, Progress progress) {
        Model model = loaded.model();
        Display display = PlatformUI.getWorkbench().getDisplay();
        boolean accepted = false;
        while (!accepted) {
            progress.checkCancelled();
            Simulation copy = display.syncCall(session::beginReplay);
            Simulation replayed = Replay.on(model, copy, progress);
            accepted = display.syncCall(() -> session.endReplay(copy, replayed));
        }
        running = loaded;
    }

    private void refuse(Session session, String why) {
        tried = List.of();
        Notice notice = new Notice(why + ". The program from before the edit is still the one running.", true, 0);
        Simulator.later(any -> session.tell(Optional.of(notice)));
    }
}
