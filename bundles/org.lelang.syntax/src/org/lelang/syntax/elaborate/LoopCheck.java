package org.lelang.syntax.elaborate;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.lelang.base.Code;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Stmt;

/**
 * Tells whether a statement may end in the instant where it starts, taking each test to go either way, and reports the
 * loops whose body may. Every loop inside is checked, so no operator here cuts short.
 */
final class LoopCheck implements Stmt.Visitor<Boolean> {
    private final Report report;
    private final Map<Stmt, Stmt> ruledOut;

    /** The depths of the traps that what was visited can leave at once. */
    private BitSet exits = new BitSet();

    /** Takes the branches that constant tests rule out, by what stands for each. They count as any other. */
    LoopCheck(Report report, Map<Stmt, Stmt> ruledOut) {
        this.report = report;
        this.ruledOut = ruledOut;
    }

    void check(Stmt body, List<Stmt> apart) {
        body.accept(this);
        apart.forEach(statement -> statement.accept(this));
    }

    @Override
    public Boolean visit(Stmt.Nothing nothing) {
        Stmt written = ruledOut.get(nothing);
        return written == null || written.accept(this);
    }

    @Override
    public Boolean visit(Stmt.Pause pause) {
        return false;
    }

    @Override
    public Boolean visit(Stmt.Halt halt) {
        return false;
    }

    @Override
    public Boolean visit(Stmt.Emit emit) {
        return true;
    }

    @Override
    public Boolean visit(Stmt.Sustain sustain) {
        return false;
    }

    @Override
    public Boolean visit(Stmt.Wait wait) {
        return wait.isImmediate();
    }

    @Override
    public Boolean visit(Stmt.Present present) {
        return present.then().accept(this)
                | present.otherwise().map(branch -> branch.accept(this)).orElse(true);
    }

    @Override
    public Boolean visit(Stmt.Sequence sequence) {
        BitSet atOnce = null;
        for (Stmt step : sequence.steps()) {
            if (!step.accept(this) && atOnce == null) {
                atOnce = (BitSet) exits.clone();
            }
        }
        exits = atOnce == null ? exits : atOnce;
        return atOnce == null;
    }

    @Override
    public Boolean visit(Stmt.Parallel parallel) {
        boolean all = true;
        for (Stmt branch : parallel.branches()) {
            all &= branch.accept(this);
        }
        return all;
    }

    @Override
    public Boolean visit(Stmt.Loop loop) {
        if (loop.body().accept(this)) {
            boolean abortsAtOnce = loop.body() instanceof Stmt.Abort abort && !abort.isDelayed();
            report.add(
                    Code.INSTANTANEOUS_LOOP,
                    loop.keyword(),
                    "the body of this loop can end in the instant where it starts; "
                            + (abortsAtOnce
                                    ? "write 'when delayed', or add a 'pause' after the abort"
                                    : "put a 'pause' on every path through it"));
        }
        return false;
    }

    @Override
    public Boolean visit(Stmt.Abort abort) {
        return abort.body().accept(this) || !abort.isDelayed();
    }

    @Override
    public Boolean visit(Stmt.Local local) {
        return local.body().accept(this);
    }

    @Override
    public Boolean visit(Stmt.Run run) {
        return false;
    }

    @Override
    public Boolean visit(Stmt.Assign assign) {
        return true;
    }

    @Override
    public Boolean visit(Stmt.Var var) {
        return var.body().accept(this);
    }

    @Override
    public Boolean visit(Stmt.Repeat repeat) {
        if (repeat.body().accept(this)) {
            report.add(
                    Code.INSTANTANEOUS_LOOP,
                    repeat.keyword(),
                    "the body of this repeat can end in the instant where it starts; put a 'pause' on every path"
                            + " through it");
        }
        return !(repeat.count() instanceof Expr.Constant count && count.value() >= 1);
    }

    @Override
    public Boolean visit(Stmt.Suspend suspend) {
        return suspend.body().accept(this);
    }

    @Override
    public Boolean visit(Stmt.Trap trap) {
        boolean ends = trap.body().accept(this) | exits.get(trap.depth());
        exits.clear(trap.depth());
        return ends;
    }

    @Override
    public Boolean visit(Stmt.Exit exit) {
        exits.set(exit.depth());
        return false;
    }
}
