package org.lelang.verify.safety;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.lelang.base.DeepStack;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Bdds;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.SafetyProblem;

/** Finds assumptions that no run can keep to for ever. A property proved under those says little or nothing. */
public final class Vacuity {
    private static final int ENDLESS = -1;
    private static final Duration WITH_WORDS = Duration.ofSeconds(5);

    private Vacuity() {}

    /** A warning, unless the literal can be true in every instant of some endless run. */
    public static Optional<String> warning(Circuit circuit, int assumption, Deadline deadline) {
        SafetyProblem alone = new SafetyProblem(circuit, Literal.TRUE, assumption).reduced();
        if (alone.circuit().hasWords() && RandomRuns.findsEndlessRun(alone.circuit(), alone.bad(), deadline.lifted())) {
            return Optional.empty();
        }
        Optional<Integer> longest;
        try {
            Circuit cone = alone.withoutReals().blasted();
            Deadline time = alone.circuit().hasWords() ? deadline.atMost(WITH_WORDS) : deadline;
            // Free comparisons of reals can show that no run is left, but not that one is.
            longest = DeepStack.call(() -> Reachability.analyse(cone, time, Vacuity::longestRun))
                    .filter(instants -> instants != ENDLESS || !alone.computesReals());
        } catch (Deadline.Passed | DiagnosticException tooLarge) {
            longest = Optional.empty();
        }
        if (longest.isEmpty()) {
            return Optional.of("it could not be checked whether the assumptions leave any run");
        }
        return longest.filter(instants -> instants != ENDLESS)
                .map(instants -> instants == 0
                        ? "no run is left: the assumptions cannot hold even in the first instant, so the proof"
                                + " says nothing"
                        : "no run is left after " + Words.count(instants, "instant")
                                + ": the assumptions cannot hold for longer");
    }

    /** The states that k or more good instants reach shrink as k grows, to nothing unless some good run is endless. */
    private static Integer longestRun(SymbolicCircuit symbolic, long work, Deadline deadline) {
        Bdds bdds = symbolic.bdds();
        IntUnaryOperator afterGoodInstant = states -> {
            deadline.check();
            bdds.allowWork(work);
            bdds.release(0, states);
            return symbolic.image(bdds.and(states, symbolic.output()));
        };
        int states = symbolic.initial();
        for (int before = Bdds.FALSE; states != before; ) {
            before = states;
            states = bdds.or(before, afterGoodInstant.applyAsInt(before));
        }
        for (int instants = 0; ; instants++) {
            int later = afterGoodInstant.applyAsInt(states);
            if (later == Bdds.FALSE || later == states) {
                return later == Bdds.FALSE ? instants : ENDLESS;
            }
            states = later;
        }
    }
}
