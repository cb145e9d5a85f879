package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.not;

import org.lelang.circuit.module.Phase;
import org.lelang.syntax.le.Abort;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Emit;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Loop;
import org.lelang.syntax.le.Nothing;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Present;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.Sequence;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Sustain;
import org.lelang.syntax.le.Wait;

/**
 * The logic of a statement's first instant. Each call makes a new copy with new locals, and a statement gets one for
 * each way in which it can be started within an instant; the copies share only the statement's registers.
 */
final class StartTranslator {
    private final Wiring wiring;

    StartTranslator(Wiring wiring) {
        this.wiring = wiring;
    }

    /** Starts the statement when {@code set} holds, and gives the literal that says that it ends at once. */
    int start(Statement statement, int set, int reset) {
        if (set == FALSE) {
            return FALSE;
        }
        if (statement instanceof Block block) {
            return start(block.getBody(), set, reset);
        }
        wiring.probe(statement, set);
        if (statement instanceof Sequence sequence) {
            int ends = set;
            for (Statement step : sequence.getSteps()) {
                ends = start(step, ends, reset);
            }
            return ends;
        } else if (statement instanceof Parallel parallel) {
            return wiring.and(
                    parallel,
                    parallel.getBranches().stream()
                            .mapToInt(branch -> start(branch, set, reset))
                            .toArray());
        } else if (statement instanceof Present present) {
            return present(present, set, reset);
        } else if (statement instanceof Abort abort) {
            return abort(abort, set, reset);
        } else if (statement instanceof Local local) {
            wiring.declare(local);
            return start(local.getBody(), set, reset);
        } else if (statement instanceof Loop loop) {
            start(loop.getBody(), set, reset);
            return FALSE;
        }
        return leaf(statement, set, reset);
    }

    private int leaf(Statement statement, int set, int reset) {
        if (statement instanceof Nothing) {
            return set;
        } else if (statement instanceof Emit emit) {
            wiring.emit(emit.getSignal(), set);
            return set;
        } else if (statement instanceof Wait wait && wait.isImmediate()) {
            int holds = wiring.test(wait, wait.getTest());
            wiring.rest(wait, wiring.and(wait, set, not(holds)), reset);
            return wiring.and(wait, set, holds);
        } else if (statement instanceof Sustain sustain) {
            wiring.emit(sustain.getSignal(), set);
        } else if (statement instanceof Run run) {
            wiring.call(run, Phase.START, set, reset);
        }
        wiring.rest(statement, set, reset);
        return FALSE;
    }

    private int present(Present present, int set, int reset) {
        int holds = wiring.test(present, present.getTest());
        int thenEnds = start(present.getThen(), wiring.and(present, set, holds), reset);
        int otherwise = wiring.and(present, set, not(holds));
        return wiring.or(
                present,
                thenEnds,
                present.getOtherwise() == null ? otherwise : start(present.getOtherwise(), otherwise, reset));
    }

    private int abort(Abort abort, int set, int reset) {
        int holds = abort.isDelayed() ? FALSE : wiring.test(abort, abort.getTest());
        int bodyEnds = abort.isStrong()
                ? start(abort.getBody(), wiring.and(abort, set, not(holds)), reset)
                : start(abort.getBody(), set, wiring.or(abort, reset, holds));
        return wiring.or(abort, bodyEnds, wiring.and(abort, set, holds));
    }
}
