package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.not;

import java.util.List;
import org.lelang.base.IntList;
import org.lelang.circuit.module.Phase;
import org.lelang.syntax.le.Abort;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Emit;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Loop;
import org.lelang.syntax.le.Nothing;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Pause;
import org.lelang.syntax.le.Present;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.Sequence;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Sustain;
import org.lelang.syntax.le.Wait;

/** The logic of a statement's later instants, of which there is one copy. What follows an ending is started anew. */
final class ResumeTranslator {
    private final Wiring wiring;
    private final StartTranslator starter;

    ResumeTranslator(Wiring wiring) {
        this.wiring = wiring;
        starter = new StartTranslator(wiring);
    }

    /** Lets the control that rests in the statement react when {@code set} holds; otherwise that control is lost. */
    Resumed resume(Statement statement, int set, int reset) {
        if (statement instanceof Block block) {
            return resume(block.getBody(), set, reset);
        }
        // Even a statement that can never start gets its origin, so that coverage can name it.
        wiring.module().origin(statement);
        if (statement instanceof Sequence sequence) {
            return sequence(sequence, set, reset);
        } else if (statement instanceof Parallel parallel) {
            return parallel(parallel, set, reset);
        } else if (statement instanceof Present present) {
            Resumed then = resume(present.getThen(), set, reset);
            Resumed otherwise =
                    present.getOtherwise() == null ? Resumed.NEVER : resume(present.getOtherwise(), set, reset);
            return new Resumed(
                    wiring.or(present, then.ends(), otherwise.ends()),
                    wiring.or(present, then.active(), otherwise.active()));
        } else if (statement instanceof Abort abort) {
            return abort(abort, set, reset);
        } else if (statement instanceof Local local) {
            wiring.declare(local);
            return resume(local.getBody(), set, reset);
        } else if (statement instanceof Loop loop) {
            Resumed body = resume(loop.getBody(), set, reset);
            starter.start(loop.getBody(), body.ends(), reset);
            return new Resumed(FALSE, body.active());
        }
        return statement instanceof Nothing || statement instanceof Emit
                ? Resumed.NEVER
                : resting(statement, set, reset);
    }

    private Resumed resting(Statement statement, int set, int reset) {
        int active = wiring.read(wiring.module().register(statement));
        int reacts = wiring.and(statement, active, set);
        if (statement instanceof Pause) {
            return new Resumed(reacts, active);
        } else if (statement instanceof Wait wait) {
            int holds = wiring.test(wait, wait.getTest());
            wiring.rest(wait, wiring.and(wait, reacts, not(holds)), reset);
            return new Resumed(wiring.and(wait, reacts, holds), active);
        } else if (statement instanceof Run run) {
            // The register is the pause of "pause || body": it ends the run if the body ended in its first instant.
            Resumed body = wiring.call(run, Phase.RESUME, set, reset);
            return new Resumed(
                    wiring.or(run, body.ends(), wiring.and(run, reacts, not(body.active()))),
                    wiring.or(run, active, body.active()));
        } else if (statement instanceof Sustain sustain) {
            wiring.emit(sustain.getSignal(), reacts);
        }
        wiring.rest(statement, reacts, reset);
        return new Resumed(FALSE, active);
    }

    private Resumed sequence(Sequence sequence, int set, int reset) {
        IntList active = new IntList();
        int ends = FALSE;
        for (Statement step : sequence.getSteps()) {
            Resumed resumed = resume(step, set, reset);
            active.add(resumed.active());
            ends = wiring.or(sequence, resumed.ends(), starter.start(step, ends, reset));
        }
        return new Resumed(ends, wiring.or(sequence, active.toArray()));
    }

    /** It ends when some branch ends now, and each other one does too or has ended before. */
    private Resumed parallel(Parallel parallel, int set, int reset) {
        List<Resumed> branches = parallel.getBranches().stream()
                .map(branch -> resume(branch, set, reset))
                .toList();
        int someEnds =
                wiring.or(parallel, branches.stream().mapToInt(Resumed::ends).toArray());
        int allDone = someEnds == FALSE
                ? FALSE
                : wiring.and(
                        parallel,
                        branches.stream()
                                .mapToInt(branch -> wiring.or(parallel, branch.ends(), not(branch.active())))
                                .toArray());
        return new Resumed(
                wiring.and(parallel, someEnds, allDone),
                wiring.or(parallel, branches.stream().mapToInt(Resumed::active).toArray()));
    }

    private Resumed abort(Abort abort, int set, int reset) {
        int holds = wiring.test(abort, abort.getTest());
        Resumed body = abort.isStrong()
                ? resume(abort.getBody(), wiring.and(abort, set, not(holds)), reset)
                : resume(abort.getBody(), set, wiring.or(abort, reset, holds));
        return new Resumed(wiring.or(abort, body.ends(), wiring.and(abort, set, body.active(), holds)), body.active());
    }
}
