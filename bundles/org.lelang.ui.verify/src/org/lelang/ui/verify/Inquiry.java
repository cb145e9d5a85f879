package org.lelang.ui.verify;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.lelang.simulation.model.CannotRun;
import org.lelang.ui.project.MonitorProgress;

/** A question, the job that answers it, and its latest answer. */
final class Inquiry extends Job {
    private static final Answer WAITING = new Answer(Answer.Kind.RUNNING, "Working...");

    private final Question question;
    private final Consumer<Inquiry> whenAnswered;
    private volatile Answer answer = WAITING;
    private volatile boolean outdated;

    /** Takes what to call, from the job's thread, after each answer. */
    Inquiry(Question question, Consumer<Inquiry> whenAnswered) {
        super(question.title());
        this.question = question;
        this.whenAnswered = whenAnswered;
    }

    void start() {
        answer = WAITING;
        outdated = false;
        schedule();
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

    /** Whether a program, or a project's settings, were saved since the question was asked. */
    boolean isOutdated() {
        return outdated;
    }

    void outdate() {
        outdated = true;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        Answer found = new Answer(Answer.Kind.UNKNOWN, "It failed; see the error log");
        try {
            found = question.answer(new MonitorProgress(monitor));
        } catch (CannotRun refused) {
            found = new Answer(Answer.Kind.UNKNOWN, String.join(". ", refused.lines()));
        } catch (CancellationException cancelled) {
            found = new Answer(Answer.Kind.UNKNOWN, "Cancelled");
        } finally {
            finish(found);
        }
        return Status.OK_STATUS;
    }

    private void finish(Answer found) {
        answer = found;
        whenAnswered.accept(this);
    }
}
