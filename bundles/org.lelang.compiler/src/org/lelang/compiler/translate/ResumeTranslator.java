package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.not;

import java.util.List;
import org.lelang.base.IntList;
import org.lelang.circuit.module.Phase;
import org.lelang.syntax.tree.Stmt;

/** The logic of a statement's later instants, of which there is one copy. What follows an ending is started anew. */
final class ResumeTranslator implements Stmt.Visitor<Resumed> {
    private final Wiring wiring;
    private final int set;
    private final int reset;

    private ResumeTranslator(Wiring wiring, int set, int reset) {
        this.wiring = wiring;
        this.set = set;
        this.reset = reset;
    }

    /** Lets the control that rests in the statement react when {@code set} holds; otherwise that control is lost. */
    static Resumed resume(Wiring wiring, Stmt statement, int set, int reset) {
        // Even a statement that can never start gets its origin, so that coverage can name it.
        wiring.module().origin(statement);
        return statement.accept(new ResumeTranslator(wiring, set, reset));
    }

    @Override
    public Resumed visit(Stmt.Nothing nothing) {
        return Resumed.NEVER;
    }

    @Override
    public Resumed visit(Stmt.Pause pause) {
        int active = active(pause);
        return new Resumed(wiring.and(pause, active, set), active);
    }

    @Override
    public Resumed visit(Stmt.Halt halt) {
        int active = active(halt);
        wiring.rest(halt, wiring.and(halt, active, set), reset);
        return new Resumed(FALSE, active);
    }

    @Override
    public Resumed visit(Stmt.Emit emit) {
        return Resumed.NEVER;
    }

    @Override
    public Resumed visit(Stmt.Sustain sustain) {
        int active = active(sustain);
        int reacts = wiring.and(sustain, active, set);
        wiring.emit(sustain.emission(), reacts);
        wiring.rest(sustain, reacts, reset);
        return new Resumed(FALSE, active);
    }

    @Override
    public Resumed visit(Stmt.Wait wait) {
        int active = active(wait);
        int reacts = wiring.and(wait, active, set);
        int holds = wiring.test(wait, wait.test());
        wiring.rest(wait, wiring.and(wait, reacts, not(holds)), reset);
        return new Resumed(wiring.and(wait, reacts, holds), active);
    }

    @Override
    public Resumed visit(Stmt.Present present) {
        Resumed then = resume(present.then());
        Resumed otherwise = present.otherwise().map(this::resume).orElse(Resumed.NEVER);
        return new Resumed(
                wiring.or(present, then.ends(), otherwise.ends()),
                wiring.or(present, then.active(), otherwise.active()));
    }

    @Override
    public Resumed visit(Stmt.Sequence sequence) {
        IntList active = new IntList();
        int ends = FALSE;
        for (Stmt step : sequence.steps()) {
            Resumed resumed = resume(step);
            active.add(resumed.active());
            ends = wiring.or(sequence, resumed.ends(), StartTranslator.start(wiring, step, ends, reset));
        }
        return new Resumed(ends, wiring.or(sequence, active.toArray()));
    }

    /** It ends when some branch ends now, and each other one does too or has ended before. */
    @Override
    public Resumed visit(Stmt.Parallel parallel) {
        List<Resumed> branches = parallel.branches().stream().map(this::resume).toList();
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

    @Override
    public Resumed visit(Stmt.Loop loop) {
        Resumed body = resume(loop.body());
        StartTranslator.start(wiring, loop.body(), body.ends(), reset);
        return new Resumed(FALSE, body.active());
    }

    @Override
    public Resumed visit(Stmt.Abort abort) {
        int holds = wiring.test(abort, abort.test());
        Resumed body = abort.isStrong()
                ? resume(wiring, abort.body(), wiring.and(abort, set, not(holds)), reset)
                : resume(wiring, abort.body(), set, wiring.or(abort, reset, holds));
        return new Resumed(wiring.or(abort, body.ends(), wiring.and(abort, set, body.active(), holds)), body.active());
    }

    @Override
    public Resumed visit(Stmt.Local local) {
        wiring.declare(local);
        return resume(local.body());
    }

    /** The register is the pause of "pause || body": it ends the run if the body ended in its first instant. */
    @Override
    public Resumed visit(Stmt.Run run) {
        int active = active(run);
        int reacts = wiring.and(run, active, set);
        Resumed body = wiring.call(run, Phase.RESUME, set, reset);
        return new Resumed(
                wiring.or(run, body.ends(), wiring.and(run, reacts, not(body.active()))),
                wiring.or(run, active, body.active()));
    }

    private Resumed resume(Stmt part) {
        return resume(wiring, part, set, reset);
    }

    private int active(Stmt statement) {
        return wiring.read(wiring.module().register(statement));
    }

    @Override
    public Resumed visit(Stmt.Assign assign) {
        throw new Untranslated(assign.location());
    }

    @Override
    public Resumed visit(Stmt.Var var) {
        throw new Untranslated(var.location());
    }

    @Override
    public Resumed visit(Stmt.Repeat repeat) {
        throw new Untranslated(repeat.location());
    }

    @Override
    public Resumed visit(Stmt.Suspend suspend) {
        throw new Untranslated(suspend.location());
    }

    @Override
    public Resumed visit(Stmt.Trap trap) {
        throw new Untranslated(trap.location());
    }

    @Override
    public Resumed visit(Stmt.Exit exit) {
        throw new Untranslated(exit.location());
    }
}
