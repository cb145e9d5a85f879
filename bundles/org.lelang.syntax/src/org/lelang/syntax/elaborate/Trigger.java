package org.lelang.syntax.elaborate;

import java.util.Optional;
import org.lelang.base.Code;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Comparison;
import org.lelang.syntax.le.Counted;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.tree.Expr;

/** A test, with the number of times that it must hold. */
record Trigger(Optional<Expr> count, Expr test) {
    static Trigger of(Elaborator module, Expression written) {
        if (!(written instanceof Counted counted)) {
            return new Trigger(Optional.empty(), module.expressions.test(written));
        }
        Expression count = counted.getCount();
        // The grammar reads any expression here, since it cannot look past one for the keyword.
        if (count instanceof Or || count instanceof And || count instanceof Not || count instanceof Comparison) {
            module.report.add(
                    Code.SYNTAX,
                    module.places.of(count),
                    "a count stands first and covers the whole test, as in '3 times (A or B)'");
        }
        return new Trigger(Optional.of(module.expressions.count(count)), module.expressions.test(counted.getTest()));
    }
}
