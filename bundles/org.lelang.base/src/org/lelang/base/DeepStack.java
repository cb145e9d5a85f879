package org.lelang.base;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs the code that recurses over a syntax tree on a stack that holds the deepest legal nesting. */
public final class DeepStack {
    private static final long STACK_BYTES = 256L << 20;

    private DeepStack() {}

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(null, task, "LE compiler", STACK_BYTES);
            setDaemon(true);
        }
    }

    /** Waits for the work and gives its result, or throws what it threw. An interrupt is kept for the caller. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        new Worker(task).start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
