package org.lelang.verify.logic;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.lelang.base.Progress;

/** When a search must stop: at a time, or when it is cancelled. */
public final class Deadline {
    /** Ends a search whose time is up. */
    public static final class Passed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Passed() {
            super("the time is up", null, false, false);
        }
    }

    private final long start;
    private final Duration allowed;
    private final Progress progress;
    private final BooleanSupplier overtaken;

    public Deadline(Duration allowed, Progress progress) {
        this(System.nanoTime(), allowed, progress, () -> false);
    }

    private Deadline(long start, Duration allowed, Progress progress, BooleanSupplier overtaken) {
        this.start = start;
        this.allowed = allowed;
        this.progress = progress;
        this.overtaken = overtaken;
    }

    /** For work that a count bounds. */
    public static Deadline never() {
        return never(Progress.NONE);
    }

    /** One that only a cancellation ends. */
    public static Deadline never(Progress progress) {
        return new Deadline(ChronoUnit.MILLENNIA.getDuration(), progress);
    }

    /** The same, for work that must be finished once it is begun. */
    public Deadline lifted() {
        return never(progress);
    }

    /** This deadline, or an earlier one so long from now. */
    public Deadline atMost(Duration slice) {
        return slice.compareTo(remaining()) < 0 ? new Deadline(System.nanoTime(), slice, progress, overtaken) : this;
    }

    /** This deadline, which also passes as soon as the condition holds. */
    public Deadline orWhen(BooleanSupplier condition) {
        return new Deadline(start, allowed, progress, () -> overtaken.getAsBoolean() || condition.getAsBoolean());
    }

    public Duration remaining() {
        return allowed.minusNanos(System.nanoTime() - start);
    }

    public boolean isOver() {
        return remaining().isNegative() || overtaken.getAsBoolean() || progress.isCancelled();
    }

    /** Throws {@link CancellationException} or {@link Passed} if the search must stop. */
    public void check() {
        progress.checkCancelled();
        if (isOver()) {
            throw new Passed();
        }
    }

    public void report(String activity) {
        progress.report(activity);
    }
}
