package org.lelang.syntax.scope;

import java.util.List;
import org.lelang.base.Code;
import org.lelang.syntax.le.Abort;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Emit;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Loop;
import org.lelang.syntax.le.Nothing;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Present;
import org.lelang.syntax.le.Sequence;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Wait;

/** Finds the loops whose body may end in the instant where it starts, taking each test to go either way. */
final class LoopCheck {
    private final ModuleScope scope;

    LoopCheck(ModuleScope scope) {
        this.scope = scope;
    }

    /** Also checks every loop inside the statement, so no operator here cuts short. */
    boolean canEndAtOnce(Statement statement) {
        if (statement instanceof Sequence sequence) {
            return allCan(sequence.getSteps());
        } else if (statement instanceof Parallel parallel) {
            return allCan(parallel.getBranches());
        } else if (statement instanceof Block block) {
            return canEndAtOnce(block.getBody());
        } else if (statement instanceof Local local) {
            return canEndAtOnce(local.getBody());
        } else if (statement instanceof Present present) {
            return canEndAtOnce(present.getThen())
                    | (present.getOtherwise() == null || canEndAtOnce(present.getOtherwise()));
        } else if (statement instanceof Abort abort) {
            return canEndAtOnce(abort.getBody()) || !abort.isDelayed();
        } else if (statement instanceof Loop loop) {
            check(loop);
            return false;
        }
        return statement instanceof Nothing
                || statement instanceof Emit
                || statement instanceof Wait wait && wait.isImmediate();
    }

    private boolean allCan(List<Statement> statements) {
        boolean all = true;
        for (Statement statement : statements) {
            all &= canEndAtOnce(statement);
        }
        return all;
    }

    private void check(Loop loop) {
        if (canEndAtOnce(loop.getBody())) {
            boolean abortsAtOnce = loop.getBody().getBody() instanceof Abort abort && !abort.isDelayed();
            scope.report(
                    Code.INSTANTANEOUS_LOOP,
                    scope.file().locateKeyword(loop),
                    "the body of this loop can end in the instant where it starts; "
                            + (abortsAtOnce
                                    ? "write 'when delayed', or add a 'pause' after the abort"
                                    : "put a 'pause' on every path through it"));
        }
    }
}
