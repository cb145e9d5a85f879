package org.lelang.verify.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.verify.logic.Bdds;
import org.lelang.verify.logic.Deadline;

/**
 * Breadth-first search over sets of states, so the first bad set gives a shortest counterexample and an empty one a
 * proof.
 *
 * <p>The cost hangs on the order of the variables, and no order suits every circuit. So two orders are tried, each with
 * a bound on the work of one step, which grows until one succeeds. A large circuit is also tried with its far registers
 * left free, which can prove but not refute.
 */
final class Reachability {
    private static final long FIRST_WORK = 2_000_000;
    private static final long LAST_WORK = FIRST_WORK << 12;
    private static final int FEWEST_KEPT = 16;

    private Reachability() {}

    static Outcome decide(Circuit circuit, Deadline deadline) {
        Set<Integer> refuted = new HashSet<>();
        for (long work = FIRST_WORK; work <= LAST_WORK; work *= 8) {
            Optional<Outcome> exact = inSomeOrder(circuit, work, deadline, Reachability::search);
            if (exact.isPresent()) {
                return exact.get();
            }
            for (int kept = FEWEST_KEPT; kept < circuit.registerCount(); kept *= 2) {
                if (refuted.contains(kept)) {
                    continue;
                }
                Optional<Outcome> rough =
                        inSomeOrder(Cones.nearest(circuit, kept), work, deadline, Reachability::search);
                if (rough.isEmpty()) {
                    break;
                }
                if (rough.get() instanceof Outcome.Proved) {
                    return new Outcome.Proved("reachability over the nearest " + kept + " registers");
                }
                refuted.add(kept);
            }
        }
        return new Outcome.Unknown("the memory ran out");
    }

    /** A computation over sets of states, with a bound on the work of each of its steps. */
    interface Analysis<T> {
        T run(SymbolicCircuit symbolic, long work, Deadline deadline);
    }

    /** The result in the first order that allows one, however much work that takes; none if memory allows none. */
    static <T> Optional<T> analyse(Circuit circuit, Deadline deadline, Analysis<T> analysis) {
        Optional<T> result = Optional.empty();
        for (long work = FIRST_WORK; work <= LAST_WORK && result.isEmpty(); work *= 8) {
            result = inSomeOrder(circuit, work, deadline, analysis);
        }
        return result;
    }

    private static <T> Optional<T> inSomeOrder(Circuit circuit, long work, Deadline deadline, Analysis<T> analysis) {
        return inOrder(circuit, true, work, deadline, analysis)
                .or(() -> inOrder(circuit, false, work, deadline, analysis));
    }

    private static <T> Optional<T> inOrder(
            Circuit circuit, boolean deep, long work, Deadline deadline, Analysis<T> analysis) {
        try {
            return Optional.of(analysis.run(
                    new SymbolicCircuit(circuit, Cones.leaves(circuit, deep), work, deadline), work, deadline));
        } catch (Bdds.TooLarge tooLarge) {
            return Optional.empty();
        }
    }

    private static Outcome search(SymbolicCircuit symbolic, long work, Deadline deadline) {
        Bdds bdds = symbolic.bdds();
        IntList rings = new IntList();
        int reached = symbolic.initial();
        for (int ring = reached; ring != Bdds.FALSE; ) {
            deadline.check();
            deadline.report("Exploring the states of instant " + (rings.size() + 1));
            bdds.allowWork(work);
            rings.add(bdds.pin(ring));
            int bad = bdds.and(ring, symbolic.output());
            if (bad != Bdds.FALSE) {
                return new Outcome.Violated(traceBack(symbolic, rings, bdds.solution(bad), work));
            }
            int wider = bdds.or(reached, symbolic.image(ring));
            ring = bdds.andNot(wider, reached);
            reached = wider;
            bdds.release(0, reached, ring);
        }
        return new Outcome.Proved("reachability");
    }

    private static List<BitSet> traceBack(SymbolicCircuit symbolic, IntList rings, BitSet last, long work) {
        BitSet solution = last;
        List<BitSet> inputs = new ArrayList<>(List.of(symbolic.inputsOf(solution)));
        for (int ring = rings.size() - 2; ring >= 0; ring--) {
            symbolic.bdds().allowWork(work);
            solution = symbolic.predecessor(rings.get(ring), solution);
            inputs.add(symbolic.inputsOf(solution));
        }
        Collections.reverse(inputs);
        return inputs;
    }
}
