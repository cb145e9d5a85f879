package org.lelang.compiler.translate;

import java.util.List;
import java.util.function.ToIntFunction;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.tree.Expr;

/**
 * A test as a literal, over the gates of whoever asks.
 *
 * @param and makes the conjunction of some literals, as {@code or} their disjunction
 */
record TestLogic(ToIntFunction<Expr.Status> status, ToIntFunction<int[]> and, ToIntFunction<int[]> or)
        implements Expr.Visitor<Integer> {
    @Override
    public Integer visit(Expr.Tick tick) {
        return Literal.TRUE;
    }

    @Override
    public Integer visit(Expr.Status read) {
        return status.applyAsInt(read);
    }

    @Override
    public Integer visit(Expr.Not not) {
        return Literal.not(not.operand().accept(this));
    }

    @Override
    public Integer visit(Expr.And all) {
        return and.applyAsInt(each(all.operands()));
    }

    @Override
    public Integer visit(Expr.Or any) {
        return or.applyAsInt(each(any.operands()));
    }

    private int[] each(List<Expr> operands) {
        return operands.stream().mapToInt(operand -> operand.accept(this)).toArray();
    }

    @Override
    public Integer visit(Expr.Constant constant) {
        throw new Untranslated(constant.location());
    }

    @Override
    public Integer visit(Expr.Value value) {
        throw new Untranslated(value.location());
    }

    @Override
    public Integer visit(Expr.PreStatus pre) {
        throw new Untranslated(pre.location());
    }

    @Override
    public Integer visit(Expr.PreValue pre) {
        throw new Untranslated(pre.location());
    }

    @Override
    public Integer visit(Expr.Read read) {
        throw new Untranslated(read.location());
    }

    @Override
    public Integer visit(Expr.Param param) {
        throw new Untranslated(param.location());
    }

    @Override
    public Integer visit(Expr.Same same) {
        throw new Untranslated(same.location());
    }

    @Override
    public Integer visit(Expr.Operation operation) {
        throw new Untranslated(operation.location());
    }
}
