package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.TRUE;
import static org.lelang.circuit.netlist.Literal.not;

import java.util.Optional;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Stmt;

/**
 * The logic of a statement's first instant. Each start makes a new copy with new locals, and a statement gets one for
 * each way in which it can be started within an instant; the copies share only the statement's registers. Each case
 * gives the literal that says that the statement ends at once, and leaves the variables as they are then.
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
        wiring.perform(emit, emit.emission(), set);
        return set;
    }

    @Override
    public Integer visit(Stmt.Sustain sustain) {
        wiring.perform(sustain, sustain.emission(), set);
        return rest(sustain);
    }

    @Override
    public Integer visit(Stmt.Wait wait) {
        Optional<Count> count = count(wait, wait.count());
        int holds = wait.isImmediate() ? wiring.test(wait, wait.test(), set) : FALSE;
        int fires = fires(count, holds);
        int waits = wiring.and(wait, set, not(fires));
        wiring.rest(wait, waits, reset);
        count.ifPresent(left -> left.keep(wiring.and(wait, waits, not(reset)), holds));
        return wiring.and(wait, set, fires);
    }

    @Override
    public Integer visit(Stmt.Present present) {
        VariableFlow variables = wiring.variables();
        VariableFlow.Point entry = variables.here();
        int holds = wiring.test(present, present.test(), set);
        int thenEnds = start(wiring, present.then(), wiring.and(present, set, holds), reset);
        VariableFlow.Point afterThen = variables.here();
        variables.goTo(entry);
        int fails = wiring.and(present, set, not(holds));
        int elseEnds = present.otherwise()
                .map(branch -> start(wiring, branch, fails, reset))
                .orElse(fails);
        variables.meet(elseEnds, afterThen, thenEnds);
        return wiring.or(present, thenEnds, elseEnds);
    }

    @Override
    public Integer visit(Stmt.Sequence sequence) {
        int ends = set;
        for (Stmt step : sequence.steps()) {
            ends = start(wiring, step, ends, reset);
        }
        return ends;
    }

    /** No branch uses what another assigns, so the variables may pass through them all in turn. */
    @Override
    public Integer visit(Stmt.Parallel parallel) {
        VariableFlow.Point entry = wiring.variables().here();
        int mark = wiring.exits().mark();
        int[] ends = parallel.branches().stream()
                .mapToInt(branch -> start(wiring, branch, set, reset))
                .toArray();
        wiring.exits().leaveParallel(mark, entry);
        return wiring.and(parallel, ends);
    }

    @Override
    public Integer visit(Stmt.Loop loop) {
        start(wiring, loop.body(), set, reset);
        return FALSE;
    }

    @Override
    public Integer visit(Stmt.Abort abort) {
        VariableFlow variables = wiring.variables();
        VariableFlow.Point entry = variables.here();
        int mark = wiring.exits().mark();
        Optional<Count> count = count(abort, abort.count());
        int holds = abort.isDelayed() ? FALSE : wiring.test(abort, abort.test(), set);
        int fires = fires(count, holds);
        int bodyEnds = abort.isStrong()
                ? start(wiring, abort.body(), wiring.and(abort, set, not(fires)), reset)
                : start(wiring, abort.body(), set, wiring.or(abort, reset, fires));
        int aborts = wiring.and(
                abort, set, fires, abort.isStrong() ? TRUE : wiring.exits().noneLeaves(abort, mark, set));
        variables.meet(bodyEnds, abort.isStrong() ? entry : variables.anywhereSince(entry), aborts);
        int ends = wiring.or(abort, bodyEnds, aborts);
        count.ifPresent(left -> left.keep(wiring.outlives(abort, set, ends, reset), holds));
        return ends;
    }

    @Override
    public Integer visit(Stmt.Local local) {
        wiring.signals().declare(local, Phase.START);
        int ends = start(wiring, local.body(), set, reset);
        wiring.signals().started(local, set, ends, reset);
        return ends;
    }

    @Override
    public Integer visit(Stmt.Run run) {
        wiring.signals().call(run, Phase.START, set, reset, FALSE);
        return rest(run);
    }

    @Override
    public Integer visit(Stmt.Assign assign) {
        wiring.perform(assign, assign.assignment(), set);
        return set;
    }

    @Override
    public Integer visit(Stmt.Var var) {
        return wiring.variables().start(var, var.variables(), set, reset, () -> start(wiring, var.body(), set, reset));
    }

    @Override
    public Integer visit(Stmt.Repeat repeat) {
        VariableFlow.Point entry = wiring.variables().here();
        int n = wiring.value(repeat, repeat.count(), set);
        int none = repeat.count() instanceof Expr.Constant constant
                ? Literal.negateIf(FALSE, constant.value() < 1)
                : ExprTranslator.tested(
                        wiring,
                        repeat,
                        wiring.word(
                                repeat,
                                WordWire.apply(Operator.LESS, ValueType.BOOL),
                                n,
                                wiring.constant(repeat, ValueType.INT, 1)));
        int runs = wiring.and(repeat, set, not(none));
        start(wiring, repeat.body(), runs, reset);
        Count.started(wiring, repeat, repeat.count(), n).keep(wiring.and(repeat, runs, not(reset)), FALSE);
        wiring.variables().goTo(entry);
        return wiring.and(repeat, set, none);
    }

    /** Its register says that its body has yet to start. */
    @Override
    public Integer visit(Stmt.Suspend suspend) {
        int holds = suspend.isDelayed() ? FALSE : wiring.test(suspend, suspend.test(), set);
        wiring.rest(suspend, wiring.and(suspend, set, holds), reset);
        return start(wiring, suspend.body(), wiring.and(suspend, set, not(holds)), reset);
    }

    @Override
    public Integer visit(Stmt.Trap trap) {
        int mark = wiring.exits().mark();
        int kill = wiring.exits().open(trap, reset);
        return wiring.exits().close(trap, mark, set, kill, start(wiring, trap.body(), set, kill));
    }

    @Override
    public Integer visit(Stmt.Exit exit) {
        wiring.exits().add(exit, set);
        return FALSE;
    }

    private int rest(Stmt statement) {
        wiring.rest(statement, set, reset);
        return FALSE;
    }

    private Optional<Count> count(Stmt owner, Optional<Expr> count) {
        return count.map(n -> Count.started(wiring, owner, n, wiring.value(owner, n, set)));
    }

    private static int fires(Optional<Count> count, int holds) {
        return count.isEmpty() || holds == FALSE ? holds : count.get().isReachedBy(holds);
    }
}
