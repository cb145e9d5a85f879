package org.lelang.compiler.translate;

import java.util.Optional;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Contract;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/** Refuses a module that uses what has no equations. */
public final class Untranslated extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Location place;

    Untranslated(Location place) {
        super("values, counts, traps, suspension and contracts cannot be compiled to a circuit");
        this.place = place;
    }

    public Diagnostic diagnostic() {
        return new Diagnostic(Code.LIMIT, place, String.valueOf(getMessage()));
    }

    /** Refuses what the visitors would pass over. */
    static void check(ModuleTree tree) {
        if (!tree.signals().isPure()) {
            throw new Untranslated(tree.location());
        }
        for (Construct node : tree.all()) {
            if (node instanceof Assignment
                    || node instanceof Contract
                    || node instanceof Expr test && !isPure(test)
                    || node instanceof Signal signal && signal.valued().isPresent()
                    || node instanceof Stmt.Run run
                            && (!run.callee().isPure() || run.actuals().contains(Optional.<Signal>empty()))) {
                throw new Untranslated(node.location());
            }
        }
    }

    /** A count is a number, so it is not. */
    private static boolean isPure(Expr test) {
        return test instanceof Expr.Tick
                || test instanceof Expr.Status
                || test instanceof Expr.Not
                || test instanceof Expr.And
                || test instanceof Expr.Or;
    }
}
