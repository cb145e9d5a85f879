package org.lelang.verify.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.lelang.base.DeepStack;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.sweep.Sweep;

/** Runs the engines side by side. The first answer counts, and stops the others. */
final class Race {
    /** Reachability settles small problems in this time, so they always get the same trace and one thread. */
    private static final long HEAD_START_MILLIS = 300;
    /** The share of its registers that a swept circuit may keep, for the engines to start again on it. */
    private static final double WORTH_A_RESTART = 0.9;

    private static final Outcome NO_PART = new Outcome.Unknown("not needed");

    private final Circuit circuit;
    private final CountDownLatch over = new CountDownLatch(1);
    private final Deadline shared;
    private final List<BiFunction<Circuit, Deadline, Outcome>> later =
            new ArrayList<>(List.of(Enumeration::decide, Pdr::decide, Induction::decide));
    private volatile Optional<Circuit> swept = Optional.empty();

    private Race(Circuit circuit, Deadline deadline) {
        this.circuit = circuit;
        shared = deadline.orWhen(() -> over.getCount() == 0);
    }

    /** Sweeping runs beside the engines, so that it holds up no answer where it is slow and finds nothing. */
    static Outcome decide(Circuit circuit, Deadline deadline) {
        Race first = new Race(circuit, deadline);
        first.later.add(first::sweep);
        Outcome outcome = first.run();
        return outcome instanceof Outcome.Unknown
                ? first.swept.map(smaller -> new Race(smaller, deadline).run()).orElse(outcome)
                : outcome;
    }

    /** Runs one engine, to its answer or to the end of the time or the memory. */
    static Outcome attempt(Supplier<Outcome> engine) {
        try {
            return DeepStack.call(engine);
        } catch (Deadline.Passed passed) {
            return new Outcome.Unknown("the time ran out");
        } catch (OutOfMemoryError exhausted) {
            return new Outcome.Unknown("the memory ran out");
        }
    }

    private Outcome sweep(Circuit whole, Deadline deadline) {
        Circuit smaller = Sweep.reduce(whole, deadline);
        if (smaller.output(0) == Literal.FALSE) {
            return new Outcome.Proved("induction on pairs of like registers");
        }
        if (smaller.registerCount() < WORTH_A_RESTART * whole.registerCount()) {
            swept = Optional.of(smaller);
            over.countDown();
        }
        return NO_PART;
    }

    private Outcome run() {
        ExecutorService threads = Executors.newCachedThreadPool();
        CompletionService<Outcome> answers = new ExecutorCompletionService<>(threads);
        try {
            answers.submit(() -> attempt(() -> Reachability.decide(circuit, shared)));
            later.forEach(engine -> answers.submit(() -> over.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS)
                    ? NO_PART
                    : attempt(() -> engine.apply(circuit, shared))));
            Outcome outcome = NO_PART;
            for (int left = 1 + later.size(); left > 0 && outcome instanceof Outcome.Unknown; left--) {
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
