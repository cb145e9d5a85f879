package org.lelang.verify.safety;

import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;

/**
 * Searches runs of growing length from the start, so the first counterexample is a shortest. Beside that it tries
 * k-induction: if no k good instants in distinct states, from any state, lead to a bad one, then none is ever bad
 * (Sheeran, Singh and Stålmarck, "Checking safety properties using induction and a SAT-solver", 2000).
 */
final class Induction {
    private static final int BYTES_A_VARIABLE = 2_000;
    /** Past this depth the inductive step is tried only at powers of two. */
    private static final int EVERY_STEP_UP_TO = 32;

    private Induction() {}

    static Outcome decide(Circuit circuit, Deadline deadline) {
        long mostVariables = Runtime.getRuntime().maxMemory() / BYTES_A_VARIABLE;
        Unrolling base = new Unrolling(circuit, deadline, true);
        Unrolling step = new Unrolling(circuit, deadline, false);
        int depth = 0;
        while (base.sat().variableCount() + step.sat().variableCount() + 2L * circuit.size() < mostVariables) {
            depth++;
            deadline.report("Searching runs of " + Words.count(depth, "instant"));
            int bad = base.extend();
            if (base.sat().isSatisfiable(bad)) {
                return new Outcome.Violated(base.inputs());
            }
            base.sat().require(Literal.not(bad));
            int badAfterGood = step.extend();
            if ((depth <= EVERY_STEP_UP_TO || Integer.bitCount(depth) == 1)
                    && !reachesWithoutRepeating(step, badAfterGood)) {
                return new Outcome.Proved("induction over " + Words.count(depth, "instant"));
            }
            step.sat().require(Literal.not(badAfterGood));
        }
        return new Outcome.Unknown("the memory ran out after runs of " + Words.count(depth, "instant"));
    }

    private static boolean reachesWithoutRepeating(Unrolling step, int bad) {
        while (step.sat().isSatisfiable(bad)) {
            if (!step.forbidRepeats()) {
                return true;
            }
        }
        return false;
    }
}
