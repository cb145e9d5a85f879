package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.TRUE;
import static org.lelang.circuit.netlist.Literal.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.circuit.module.Phase;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Stmt;

/**
 * The logic of a statement's later instants, of which there is one copy. What follows an ending is started anew. Each
 * case finds the variables as the instant does, and leaves them as they are when the statement ends.
 */
final class ResumeTranslator implements Stmt.Visitor<Resumed> {
    private final Wiring wiring;
    private final VariableFlow variables;
    private final int set;
    private final int reset;
    private final int hold;

    private ResumeTranslator(Wiring wiring, int set, int reset, int hold) {
        this.wiring = wiring;
        this.set = set;
        this.reset = reset;
        this.hold = hold;
        variables = wiring.variables();
    }

    /**
     * Lets the control that rests in the statement react when {@code set} holds, and keeps it where it is when {@code
     * hold} does; otherwise that control is lost.
     */
    static Resumed resume(Wiring wiring, Stmt statement, int set, int reset, int hold) {
        // Even a statement that can never start gets its origin, so that coverage can name it.
        wiring.module().origin(statement);
        return statement.accept(new ResumeTranslator(wiring, set, reset, hold));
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
        wiring.perform(sustain, sustain.emission(), reacts);
        wiring.rest(sustain, reacts, reset);
        return new Resumed(FALSE, active);
    }

    @Override
    public Resumed visit(Stmt.Wait wait) {
        int active = active(wait);
        int reacts = wiring.and(wait, active, set);
        int holds = wiring.test(wait, wait.test(), reacts);
        Optional<Count> count = count(wait, wait.count());
        int fires = count.isEmpty() ? holds : count.get().isReachedBy(holds);
        count.ifPresent(left -> left.keep(reacts, holds));
        count.ifPresent(left -> left.runsWhile(active));
        wiring.rest(wait, wiring.and(wait, reacts, not(fires)), reset);
        return new Resumed(wiring.and(wait, reacts, fires), active);
    }

    @Override
    public Resumed visit(Stmt.Present present) {
        VariableFlow.Point entry = variables.here();
        Resumed then = branch(present, true, present.then());
        VariableFlow.Point afterThen = variables.here();
        variables.goTo(entry);
        Resumed otherwise =
                present.otherwise().map(part -> branch(present, false, part)).orElse(Resumed.NEVER);
        variables.meet(otherwise.ends(), afterThen, then.ends());
        return new Resumed(
                wiring.or(present, then.ends(), otherwise.ends()),
                wiring.or(present, then.active(), otherwise.active()));
    }

    @Override
    public Resumed visit(Stmt.Sequence sequence) {
        VariableFlow.Point entry = variables.here();
        IntList active = new IntList();
        int ends = FALSE;
        for (Stmt step : sequence.steps()) {
            VariableFlow.Point before = variables.here();
            variables.goTo(entry);
            Resumed resumed = resume(step);
            active.add(resumed.active());
            ends = orStart(sequence, resumed, step, before, ends);
        }
        return new Resumed(ends, wiring.or(sequence, active.toArray()));
    }

    /** It ends when some branch ends now, and each other one does too or has ended before. */
    @Override
    public Resumed visit(Stmt.Parallel parallel) {
        VariableFlow.Point entry = variables.here();
        int mark = wiring.exits().mark();
        List<Resumed> branches = new ArrayList<>();
        for (Stmt branch : parallel.branches()) {
            VariableFlow.Point others = variables.here();
            variables.goTo(entry);
            Resumed resumed = resume(branch);
            variables.meet(resumed.ends(), others, TRUE);
            branches.add(resumed);
        }
        wiring.exits().leaveParallel(mark, entry);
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
        VariableFlow.Point entry = variables.here();
        int mark = wiring.exits().mark();
        Guard looks = Guard.later(wiring, abort);
        int holds = wiring.test(abort, abort.test(), looks);
        Optional<Count> count = count(abort, abort.count());
        int fires = count.isEmpty() ? holds : count.get().isReachedBy(holds);
        count.ifPresent(left -> left.keep(looks.literal(), holds));
        Resumed body = abort.isStrong()
                ? resume(wiring, abort.body(), wiring.and(abort, set, not(fires)), reset, hold)
                : resume(wiring, abort.body(), set, wiring.or(abort, reset, fires), hold);
        looks.settle(wiring, abort, set, body.active());
        count.ifPresent(left -> left.runsWhile(body.active()));
        int stays = abort.isStrong() ? TRUE : wiring.exits().noneLeaves(abort, mark, set);
        int aborts = wiring.and(abort, set, body.active(), fires, stays);
        variables.meet(body.ends(), abort.isStrong() ? entry : variables.anywhereSince(entry), aborts);
        return new Resumed(wiring.or(abort, body.ends(), aborts), body.active());
    }

    @Override
    public Resumed visit(Stmt.Local local) {
        wiring.signals().declare(local, Phase.RESUME);
        Resumed body = resume(local.body());
        wiring.signals().resumed(local, body.ends(), reset, hold);
        return body;
    }

    /** The register is the pause of "pause || body": it ends the run if the body ended in its first instant. */
    @Override
    public Resumed visit(Stmt.Run run) {
        int active = active(run);
        int reacts = wiring.and(run, active, set);
        Resumed body = wiring.signals().call(run, Phase.RESUME, set, reset, hold);
        return new Resumed(
                wiring.or(run, body.ends(), wiring.and(run, reacts, not(body.active()))),
                wiring.or(run, active, body.active()));
    }

    @Override
    public Resumed visit(Stmt.Assign assign) {
        return Resumed.NEVER;
    }

    @Override
    public Resumed visit(Stmt.Var var) {
        return variables.resume(var.variables(), () -> resume(var.body()));
    }

    @Override
    public Resumed visit(Stmt.Repeat repeat) {
        Resumed body = resume(repeat.body());
        VariableFlow.Point after = variables.here();
        Count count = Count.resumed(wiring, repeat);
        int last = count.isReachedBy(TRUE);
        count.keep(body.ends(), TRUE);
        count.runsWhile(body.active());
        StartTranslator.start(wiring, repeat.body(), wiring.and(repeat, body.ends(), not(last)), reset);
        variables.goTo(after);
        return new Resumed(wiring.and(repeat, body.ends(), last), body.active());
    }

    @Override
    public Resumed visit(Stmt.Suspend suspend) {
        VariableFlow.Point entry = variables.here();
        Guard looks = Guard.later(wiring, suspend);
        int holds = wiring.test(suspend, suspend.test(), looks);
        int goes = wiring.and(suspend, set, not(holds));
        int held = wiring.or(suspend, hold, wiring.and(suspend, set, holds, not(reset)));
        int unstarted = suspend.isDelayed() ? FALSE : active(suspend, held);
        Resumed body = resume(wiring, suspend.body(), goes, reset, held);
        int ends = orStart(suspend, body, suspend.body(), entry, wiring.and(suspend, unstarted, goes));
        int active = wiring.or(suspend, unstarted, body.active());
        looks.settle(wiring, suspend, set, active);
        return new Resumed(ends, active);
    }

    @Override
    public Resumed visit(Stmt.Trap trap) {
        int mark = wiring.exits().mark();
        int kill = wiring.exits().open(trap, reset);
        Resumed body = resume(wiring, trap.body(), set, kill, hold);
        return new Resumed(wiring.exits().close(trap, mark, set, kill, body.ends()), body.active());
    }

    @Override
    public Resumed visit(Stmt.Exit exit) {
        return Resumed.NEVER;
    }

    /** A branch that a constant rules out gets no origin, so coverage does not ask for it. */
    private Resumed branch(Stmt.Present present, boolean when, Stmt part) {
        return present.test() instanceof Expr.Constant known && known.value() != 0 != when
                ? Resumed.NEVER
                : resume(part);
    }

    private Resumed resume(Stmt part) {
        return resume(wiring, part, set, reset, hold);
    }

    /** Starts from a point a part that was just resumed, and gives the literal that says that it ends either way. */
    private int orStart(Stmt owner, Resumed resumed, Stmt part, VariableFlow.Point from, int starts) {
        VariableFlow.Point afterResuming = variables.here();
        variables.goTo(from);
        int ends = StartTranslator.start(wiring, part, starts, reset);
        variables.meet(ends, afterResuming, resumed.ends());
        return wiring.or(owner, resumed.ends(), ends);
    }

    private Optional<Count> count(Stmt owner, Optional<Expr> count) {
        return count.map(n -> Count.resumed(wiring, owner));
    }

    private int active(Stmt statement) {
        return active(statement, hold);
    }

    /** The literal that says that control rested at a statement, where it stays while it is held. */
    private int active(Stmt statement, int held) {
        int active = wiring.read(wiring.module().register(statement));
        wiring.rest(statement, wiring.and(statement, active, held), FALSE);
        return active;
    }
}
