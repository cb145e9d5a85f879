package org.lelang.compiler.interpret;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.BinaryOperator;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.syntax.tree.Expr;

/**
 * The value of an expression, or none while that is not known.
 *
 * @param runs whether its faults count
 */
record Evaluator(Environment names, Store store, boolean runs) implements Expr.Visitor<OptionalLong> {
    static Xi truth(OptionalLong value) {
        return value.isEmpty() ? Xi.BOTTOM : Xi.of(value.getAsLong() != 0);
    }

    @Override
    public OptionalLong visit(Expr.Tick tick) {
        return of(Xi.PRESENT);
    }

    @Override
    public OptionalLong visit(Expr.Constant constant) {
        return OptionalLong.of(constant.value());
    }

    @Override
    public OptionalLong visit(Expr.Status status) {
        return of(names.find(status.signal()).status());
    }

    @Override
    public OptionalLong visit(Expr.Value value) {
        return names.find(value.signal()).value();
    }

    @Override
    public OptionalLong visit(Expr.PreStatus pre) {
        return of(Xi.of(names.find(pre.signal()).wasPresent()));
    }

    @Override
    public OptionalLong visit(Expr.PreValue pre) {
        return OptionalLong.of(names.find(pre.signal()).lastValue());
    }

    @Override
    public OptionalLong visit(Expr.Read read) {
        return store.read(names.find(read.variable()));
    }

    @Override
    public OptionalLong visit(Expr.Param param) {
        return OptionalLong.of(names.parameter(param.number()));
    }

    @Override
    public OptionalLong visit(Expr.Not not) {
        return of(truth(not.operand().accept(this)).not());
    }

    @Override
    public OptionalLong visit(Expr.And and) {
        return join(and.operands(), Xi.PRESENT, Xi::and);
    }

    @Override
    public OptionalLong visit(Expr.Or or) {
        return join(or.operands(), Xi.ABSENT, Xi::or);
    }

    @Override
    public OptionalLong visit(Expr.Same same) {
        Xi left = truth(same.left().accept(this));
        Xi right = truth(same.right().accept(this));
        return of(Xi.of(left == right).when(left.def() && right.def()));
    }

    @Override
    public OptionalLong visit(Expr.Operation operation) {
        List<Expr> operands = operation.operands();
        OptionalLong first = operands.get(0).accept(this);
        OptionalLong last = operands.size() == 1 ? first : operands.get(1).accept(this);
        if (first.isEmpty() || last.isEmpty()) {
            return OptionalLong.empty();
        }
        long a = first.getAsLong();
        long b = last.getAsLong();
        if (runs) {
            Arithmetic.fault(operation.operator(), operation.isOnReals(), a, b)
                    .ifPresent(fault -> names.instant().report(fault, operation.symbol()));
        }
        return OptionalLong.of(Arithmetic.apply(operation.operator(), operation.isOnReals(), a, b));
    }

    /** Any operand may decide, but one runs only if those before it do not. */
    private OptionalLong join(List<Expr> operands, Xi neutral, BinaryOperator<Xi> gate) {
        Xi soFar = neutral;
        for (Expr operand : operands) {
            soFar = gate.apply(
                    soFar, truth(operand.accept(soFar == neutral ? this : new Evaluator(names, store, false))));
        }
        return of(soFar);
    }

    private static OptionalLong of(Xi truth) {
        return truth.def() ? OptionalLong.of(Arithmetic.ofBool(truth.val())) : OptionalLong.empty();
    }
}
