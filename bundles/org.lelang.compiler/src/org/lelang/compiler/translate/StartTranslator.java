package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.not;

import org.lelang.circuit.module.Phase;
import org.lelang.syntax.tree.Stmt;

/**
 * The logic of a statement's first instant. Each start makes a new copy with new locals, and a statement gets one for
 * each way in which it can be started within an instant; the copies share only the statement's registers. Each case
 * gives the literal that says that the statement ends at once.
 */
final class StartTranslator implements Stmt.Visitor<Integer> {
    private final Wiring wiring;
    private final int set;
    private final int reset;

    private StartTranslator(Wiring wiring, int set, int reset) {
        this.wiring = wiring;
        this.set = set;
        this.reset = reset;
    }

    /** Starts the statement when {@code set} holds, and gives the literal that says that it ends at once. */
    static int start(Wiring wiring, Stmt statement, int set, int reset) {
        if (set == FALSE) {
            return FALSE;
        }
        wiring.probe(statement, set);
        return statement.accept(new StartTranslator(wiring, set, reset));
    }

    @Override
    public Integer visit(Stmt.Nothing nothing) {
        return set;
    }

    @Override
    public Integer visit(Stmt.Pause pause) {
        return rest(pause);
    }

    @Override
    public Integer visit(Stmt.Halt halt) {
        return rest(halt);
    }

    @Override
    public Integer visit(Stmt.Emit emit) {
        wiring.emit(emit.emission(), set);
        return set;
    }

    @Override
    public Integer visit(Stmt.Sustain sustain) {
        wiring.emit(sustain.emission(), set);
        return rest(sustain);
    }

    @Override
    public Integer visit(Stmt.Wait wait) {
        if (!wait.isImmediate()) {
            return rest(wait);
        }
        int holds = wiring.test(wait, wait.test());
        wiring.rest(wait, wiring.and(wait, set, not(holds)), reset);
        return wiring.and(wait, set, holds);
    }

    @Override
    public Integer visit(Stmt.Present present) {
        int holds = wiring.test(present, present.test());
        int thenEnds = start(wiring, present.then(), wiring.and(present, set, holds), reset);
        int fails = wiring.and(present, set, not(holds));
        return wiring.or(
                present,
                thenEnds,
                present.otherwise()
                        .map(branch -> start(wiring, branch, fails, reset))
                        .orElse(fails));
    }

    @Override
    public Integer visit(Stmt.Sequence sequence) {
        int ends = set;
        for (Stmt step : sequence.steps()) {
            ends = start(wiring, step, ends, reset);
        }
        return ends;
    }

    @Override
    public Integer visit(Stmt.Parallel parallel) {
        return wiring.and(
                parallel,
                parallel.branches().stream()
                        .mapToInt(branch -> start(wiring, branch, set, reset))
                        .toArray());
    }

    @Override
    public Integer visit(Stmt.Loop loop) {
        start(wiring, loop.body(), set, reset);
        return FALSE;
    }

    @Override
    public Integer visit(Stmt.Abort abort) {
        int holds = abort.isDelayed() ? FALSE : wiring.test(abort, abort.test());
        int bodyEnds = abort.isStrong()
                ? start(wiring, abort.body(), wiring.and(abort, set, not(holds)), reset)
                : start(wiring, abort.body(), set, wiring.or(abort, reset, holds));
        return wiring.or(abort, bodyEnds, wiring.and(abort, set, holds));
    }

    @Override
    public Integer visit(Stmt.Local local) {
        wiring.declare(local);
        return start(wiring, local.body(), set, reset);
    }

    @Override
    public Integer visit(Stmt.Run run) {
        wiring.call(run, Phase.START, set, reset);
        return rest(run);
    }

    private int rest(Stmt statement) {
        wiring.rest(statement, set, reset);
        return FALSE;
    }

    @Override
    public Integer visit(Stmt.Assign assign) {
        throw new Untranslated(assign.location());
    }

    @Override
    public Integer visit(Stmt.Var var) {
        throw new Untranslated(var.location());
    }

    @Override
    public Integer visit(Stmt.Repeat repeat) {
        throw new Untranslated(repeat.location());
    }

    @Override
    public Integer visit(Stmt.Suspend suspend) {
        throw new Untranslated(suspend.location());
    }

    @Override
    public Integer visit(Stmt.Trap trap) {
        throw new Untranslated(trap.location());
    }

    @Override
    public Integer visit(Stmt.Exit exit) {
        throw new Untranslated(exit.location());
    }
}
