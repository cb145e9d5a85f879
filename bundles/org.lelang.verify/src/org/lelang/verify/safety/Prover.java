package org.lelang.verify.safety;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;

/** Reduces a problem, hands it to an engine, and replays whatever counterexample comes back. */
public final class Prover {
    private Prover() {}

    /** Whether a literal of a circuit is never true. Throws {@link CancellationException} if cancelled. */
    public static Outcome never(Circuit circuit, int literal, Engine engine, Deadline deadline) {
        return decide(new SafetyProblem(circuit, Literal.TRUE, literal), engine, true, deadline);
    }

    /**
     * Throws {@link CancellationException} if cancelled.
     *
     * @param shorten whether to go on looking for a shortest violation, once some violation is found
     */
    public static Outcome decide(SafetyProblem problem, Engine engine, boolean shorten, Deadline deadline) {
        SafetyProblem reduced = problem.reduced();
        Outcome outcome;
        if (reduced.bad() == Literal.FALSE || reduced.assumed() == Literal.FALSE) {
            outcome = new Outcome.Proved("simplification");
        } else if (reduced.circuit().hasWords()) {
            outcome = Race.attempt(() -> new WordProver(engine).decide(reduced, shorten, deadline));
        } else {
            outcome = BitProver.decide(reduced.blasted(), engine, Duration.ZERO, deadline);
        }
        if (!(outcome instanceof Outcome.Violated violated)) {
            return outcome;
        }
        Stimulus run = violated.run().on(problem.circuit().signals());
        if (!problem.violation(run, deadline.lifted()).equals(Optional.of(run))) {
            throw new IllegalStateException("a counterexample does not replay");
        }
        return new Outcome.Violated(run, violated.shortest());
    }
}
