package org.lelang.syntax.elaborate;

import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.SignalTest;
import org.lelang.syntax.le.Tick;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.Expr;

/** Elaborates tests. */
final class ExprElaborator extends TotalSwitch<Expr> {
    private final ParsedFile file;
    private final SignalTable signals;

    ExprElaborator(ParsedFile file, SignalTable signals) {
        this.file = file;
        this.signals = signals;
    }

    @Override
    public Expr caseTick(Tick tick) {
        return new Expr.Tick(file.locate(tick));
    }

    @Override
    public Expr caseSignalTest(SignalTest test) {
        return new Expr.Status(file.locate(test.getSignal()), signals.of(test.getSignal()));
    }

    @Override
    public Expr caseGroup(Group group) {
        return doSwitch(group.getInner());
    }

    @Override
    public Expr caseNot(Not not) {
        return new Expr.Not(file.locate(not), doSwitch(not.getOperand()));
    }

    @Override
    public Expr caseAnd(And and) {
        return new Expr.And(file.locate(and), each(and.getOperands()));
    }

    @Override
    public Expr caseOr(Or or) {
        return new Expr.Or(file.locate(or), each(or.getOperands()));
    }
}
