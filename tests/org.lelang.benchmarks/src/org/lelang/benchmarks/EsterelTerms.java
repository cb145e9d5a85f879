package org.lelang.benchmarks;

import java.util.List;
import java.util.stream.Collectors;
import org.lelang.circuit.value.Combine;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;

/** Expressions and declarations in Esterel, whose integers are ours unless they are negative or fault. */
final class EsterelTerms implements Expr.Visitor<String> {
    static String declaration(Signal signal) {
        return signal.name()
                + signal.valued()
                        .map(valued -> valued.combine() == Combine.NONE
                                ? " : integer"
                                : " : combine integer with " + valued.combine().spelling())
                        .orElse("");
    }

    static String of(Emission emission) {
        return emission.signal().name()
                + emission.value()
                        .map(value -> "(" + value.accept(new EsterelTerms()) + ")")
                        .orElse("");
    }

    @Override
    public String visit(Expr.Tick tick) {
        return "tick";
    }

    @Override
    public String visit(Expr.Status status) {
        return status.signal().name();
    }

    @Override
    public String visit(Expr.Not not) {
        return "(not " + not.operand().accept(this) + ")";
    }

    @Override
    public String visit(Expr.And and) {
        return join(and.operands(), "and");
    }

    @Override
    public String visit(Expr.Or or) {
        return join(or.operands(), "or");
    }

    @Override
    public String visit(Expr.Constant constant) {
        return constant.type().format(constant.value());
    }

    @Override
    public String visit(Expr.Value value) {
        return "?" + value.signal().name();
    }

    @Override
    public String visit(Expr.PreStatus pre) {
        return "pre(" + pre.signal().name() + ")";
    }

    @Override
    public String visit(Expr.PreValue pre) {
        return "pre(?" + pre.signal().name() + ")";
    }

    @Override
    public String visit(Expr.Read read) {
        return read.variable().name();
    }

    @Override
    public String visit(Expr.Param param) {
        throw new IllegalArgumentException("the peers are measured without parameters: " + param.location());
    }

    @Override
    public String visit(Expr.Same same) {
        return join(List.of(same.left(), same.right()), "=");
    }

    @Override
    public String visit(Expr.Operation operation) {
        return join(operation.operands(), operation.operator().spelling());
    }

    private String join(List<Expr> operands, String operator) {
        return operands.stream()
                .map(operand -> operand.accept(this))
                .collect(Collectors.joining(" " + operator + " ", "(", ")"));
    }
}
