package org.lelang.verify.safety;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lelang.base.DeepStack;
import org.lelang.verify.logic.Deadline;

/** Runs searches side by side. The first answer counts, and stops the others. */
final class Race {
    /** A search that ends when its deadline passes. */
    interface Lane extends Function<Deadline, Outcome> {}

    /** What a lane gives if it has no reason of its own for having no answer. */
    static final Outcome NO_PART = new Outcome.Unknown("not needed");

    /** The first lane settles small problems in this time, so they always get the same trace and one thread. */
    private static final long HEAD_START_MILLIS = 300;

    private static final long POLL_MILLIS = 10;

    private Race() {}

    /** A lane that leaves the processors to the others for a while. */
    static Lane after(Duration delay, Lane lane) {
        return deadline -> {
            for (Deadline start = deadline.atMost(delay); !start.isOver(); ) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
            deadline.check();
            return lane.apply(deadline);
        };
    }

    /** Runs one search, to its answer or to the end of the time or the memory. */
    static Outcome attempt(Supplier<Outcome> search) {
        try {
            return DeepStack.call(search);
        } catch (Deadline.Passed passed) {
            return Outcome.OUT_OF_TIME;
        } catch (OutOfMemoryError exhausted) {
            return new Outcome.Unknown("the memory ran out");
        }
    }

    static Outcome run(List<Lane> lanes, Deadline deadline) {
        CountDownLatch over = new CountDownLatch(1);
        Deadline shared = deadline.orWhen(() -> over.getCount() == 0);
        ExecutorService threads = Executors.newCachedThreadPool();
        CompletionService<Outcome> answers = new ExecutorCompletionService<>(threads);
        try {
            for (Lane lane : lanes) {
                long delay = lane == lanes.get(0) ? 0 : HEAD_START_MILLIS;
                answers.submit(
                        () -> over.await(delay, TimeUnit.MILLISECONDS) ? NO_PART : attempt(() -> lane.apply(shared)));
            }
            Outcome outcome = NO_PART;
            for (int left = lanes.size(); left > 0 && outcome instanceof Outcome.Unknown; left--) {
                Outcome answer = answers.take().get();
                outcome = answer.equals(NO_PART) ? outcome : answer;
            }
            return outcome;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
        } finally {
            over.countDown();
            threads.shutdown();
        }
    }
}
