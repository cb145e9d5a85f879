package org.lelang.ui.verify;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.lelang.simulation.model.CannotRun;
import org.lelang.ui.follow.Follower;
import org.lelang.ui.follow.MovedResources;
import org.lelang.ui.follow.NewName;
import org.lelang.ui.project.MonitorProgress;

/** A question, the job that answers it, and its latest answer. */
final class Inquiry extends Job implements Follower {
    private static final Answer WAITING = new Answer(Answer.Kind.RUNNING, "Working...");

    private final Consumer<Inquiry> whenAnswered;
    private final Runnable whenChanged;
    private final Job check = Job.createSystem("Checking an answer", (ICoreRunnable) this::check);
    private volatile Question question;
    private volatile Answer answer = new Answer(Answer.Kind.UNKNOWN, "Not asked since the IDE was started");
    private final Margin margin = new Margin();

    /** Null once the answer is outdated. */
    private final AtomicReference<@Nullable Basis> basis = new AtomicReference<>(new Basis());

    /** Takes what to call, from any thread, after each answer and after any other change. */
    Inquiry(Question question, Consumer<Inquiry> whenAnswered, Runnable whenChanged) {
        super(question.title());
        this.question = question;
        this.whenAnswered = whenAnswered;
        this.whenChanged = whenChanged;
    }

    void start() {
        answer = WAITING;
        basis.set(new Basis());
        margin.show(List.of());
        schedule();
    }

    /** Ends its job, and takes its verdicts out of the margin. */
    void discard() {
        basis.set(null);
        cancel();
        leaveMargin();
    }

    /** For when the same question has been asked anew. */
    void leaveMargin() {
        margin.show(List.of());
    }

    Question question() {
        return question;
    }

    /** A job that has not started yet ends at once, without running. */
    void stop() {
        if (cancel() && isRunning()) {
            finish(new Answer(Answer.Kind.UNKNOWN, "Cancelled"));
        }
    }

    boolean isRunning() {
        return answer == WAITING;
    }

    Answer answer() {
        return answer;
    }

    /** Whether a file that the answer rests on, or the libraries, have changed since it read them. */
    boolean isOutdated() {
        return basis.get() == null;
    }

    /** Finds out in the background whether it is outdated. */
    void filesChanged() {
        check.schedule();
    }

    @Override
    public void moved(MovedResources moves) {
        question.files().forEach(file -> file.follow(moves));
        retitle();
    }

    @Override
    public void renamed(NewName name) {
        question = question.after(name);
        retitle();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        Answer found = new Answer(Answer.Kind.UNKNOWN, "It failed; see the error log");
        try {
            found = question.answer(
                    Objects.requireNonNullElseGet(basis.get(), Basis::new), new MonitorProgress(monitor));
        } catch (CannotRun refused) {
            found = new Answer(Answer.Kind.UNKNOWN, String.join(". ", refused.lines()));
        } catch (CancellationException cancelled) {
            found = new Answer(Answer.Kind.UNKNOWN, "Cancelled");
        } finally {
            finish(found);
            // A file may have changed while it was being read.
            filesChanged();
        }
        return Status.OK_STATUS;
    }

    private void check(IProgressMonitor monitor) {
        Basis checked = basis.get();
        try {
            if (checked != null && !checked.holds(new MonitorProgress(monitor)) && basis.compareAndSet(checked, null)) {
                showVerdicts();
                whenChanged.run();
            }
        } catch (CancellationException closing) {
            // Only the end of the workbench cancels it.
        }
    }

    private void retitle() {
        setName(question.title());
        whenChanged.run();
    }

    private void finish(Answer found) {
        answer = found;
        showVerdicts();
        whenAnswered.accept(this);
    }

    private synchronized void showVerdicts() {
        margin.show(isOutdated() ? List.of() : answer.notes());
    }
}
