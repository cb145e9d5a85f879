package org.lelang.syntax.elaborate;

import java.util.List;
import org.lelang.base.Code;
import org.lelang.syntax.tree.Stmt;

/**
 * Tells whether a statement may end in the instant where it starts, taking each test to go either way, and reports the
 * loops whose body may. Every loop inside is checked, so no operator here cuts short.
 */
final class LoopCheck implements Stmt.Visitor<Boolean> {
    private final Report report;

    LoopCheck(Report report) {
        this.report = report;
    }

    @Override
    public Boolean visit(Stmt.Nothing nothing) {
        return true;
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
        return allCan(sequence.steps());
    }

    @Override
    public Boolean visit(Stmt.Parallel parallel) {
        return allCan(parallel.branches());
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

    private boolean allCan(List<Stmt> statements) {
        boolean all = true;
        for (Stmt statement : statements) {
            all &= statement.accept(this);
        }
        return all;
    }

    @Override
    public Boolean visit(Stmt.Assign assign) {
        throw new UnsupportedOperationException(assign.origin().name());
    }

    @Override
    public Boolean visit(Stmt.Var var) {
        throw new UnsupportedOperationException(var.origin().name());
    }

    @Override
    public Boolean visit(Stmt.Repeat repeat) {
        throw new UnsupportedOperationException(repeat.origin().name());
    }

    @Override
    public Boolean visit(Stmt.Suspend suspend) {
        throw new UnsupportedOperationException(suspend.origin().name());
    }

    @Override
    public Boolean visit(Stmt.Trap trap) {
        throw new UnsupportedOperationException(trap.origin().name());
    }

    @Override
    public Boolean visit(Stmt.Exit exit) {
        throw new UnsupportedOperationException(exit.origin().name());
    }
}
