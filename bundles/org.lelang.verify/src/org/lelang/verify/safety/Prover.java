package org.lelang.verify.safety;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.lelang.base.DeepStack;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;

/** Reduces a problem, hands it to an engine, and replays whatever counterexample comes back. */
public final class Prover {
    /** Reachability settles small problems in this time, so they always get the same trace and one thread. */
    private static final long HEAD_START_MILLIS = 300;

    private Prover() {}

    /** Whether a literal of a circuit is never true. Throws {@link CancellationException} if cancelled. */
    public static Outcome never(Circuit circuit, int literal, Engine engine, Deadline deadline) {
        Circuit whole = circuit.withOutputs(List.of("bad"), literal);
        Circuit reduced = Optimiser.optimise(whole);
        if (reduced.output(0) == Literal.FALSE) {
            return new Outcome.Proved("simplification");
        }
        Outcome outcome =
                switch (engine) {
                    case AUTO -> race(reduced, deadline);
                    case BDD -> attempt(() -> Reachability.decide(reduced, deadline));
                    case SAT -> attempt(() -> Induction.decide(reduced, deadline));
                    case PDR -> attempt(() -> Pdr.decide(reduced, deadline));
                    case STATES -> attempt(() -> Enumeration.decide(reduced, deadline));
                    case ABC -> attempt(() -> Abc.decide(reduced, deadline));
                };
        if (outcome instanceof Outcome.Violated violated) {
            replay(whole, violated.inputs());
        }
        return outcome;
    }

    private static void replay(Circuit circuit, List<BitSet> inputs) {
        Machine machine = new Machine(circuit);
        int quiet = 0;
        while (quiet < inputs.size() && machine.react(inputs.get(quiet)).isEmpty()) {
            quiet++;
        }
        if (quiet != inputs.size() - 1) {
            throw new IllegalStateException("a counterexample does not replay");
        }
    }

    private static Outcome attempt(Supplier<Outcome> engine) {
        try {
            return DeepStack.call(engine);
        } catch (Deadline.Passed passed) {
            return new Outcome.Unknown("the time ran out");
        } catch (OutOfMemoryError exhausted) {
            return new Outcome.Unknown("the memory ran out");
        }
    }

    private static Outcome race(Circuit circuit, Deadline deadline) {
        CountDownLatch decided = new CountDownLatch(1);
        Deadline shared = deadline.orWhen(() -> decided.getCount() == 0);
        ExecutorService threads = Executors.newCachedThreadPool();
        CompletionService<Outcome> answers = new ExecutorCompletionService<>(threads);
        try {
            answers.submit(() -> attempt(() -> Reachability.decide(circuit, shared)));
            List<Supplier<Outcome>> later = List.of(
                    () -> Enumeration.decide(circuit, shared),
                    () -> Pdr.decide(circuit, shared),
                    () -> Induction.decide(circuit, shared));
            later.forEach(engine -> answers.submit(() -> decided.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS)
                    ? new Outcome.Unknown("not needed")
                    : attempt(engine)));
            Outcome outcome = answers.take().get();
            for (int left = later.size(); left > 0 && outcome instanceof Outcome.Unknown; left--) {
                outcome = answers.take().get();
            }
            return outcome;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
        } finally {
            decided.countDown();
            threads.shutdown();
        }
    }
}
