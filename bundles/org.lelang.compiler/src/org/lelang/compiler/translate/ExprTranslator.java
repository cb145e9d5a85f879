package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.TRUE;
import static org.lelang.circuit.netlist.Literal.not;

import java.util.List;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.netlist.WordWire.Kind;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Expr;

/** The gates of an expression: a status for a bool, and a word for a number. Nothing is simplified. */
final class ExprTranslator implements Expr.Visitor<Integer> {
    private final Wiring wiring;
    private final Construct owner;
    private final Guard runs;

    ExprTranslator(Wiring wiring, Construct owner, Guard runs) {
        this.wiring = wiring;
        this.owner = owner;
        this.runs = runs;
    }

    /** A word as an expression gives it. */
    static int tested(Wiring wiring, Construct owner, int word) {
        return wiring.part().type(word).isBool()
                ? wiring.word(owner, WordWire.of(Kind.TEST, ValueType.BOOL), word)
                : word;
    }

    @Override
    public Integer visit(Expr.Tick tick) {
        return TRUE;
    }

    @Override
    public Integer visit(Expr.Constant constant) {
        return constant.type().isBool()
                ? Literal.negateIf(FALSE, constant.value() != 0)
                : wiring.constant(owner, constant.type(), constant.value());
    }

    @Override
    public Integer visit(Expr.Status status) {
        return wiring.part()
                .buffer(
                        wiring.signals().status(status.signal()),
                        wiring.module().origin(status));
    }

    @Override
    public Integer visit(Expr.Value value) {
        return tested(wiring.word(
                value, WordWire.of(Kind.COPY, value.type()), wiring.signals().value(value.signal())));
    }

    @Override
    public Integer visit(Expr.PreStatus pre) {
        return wiring.signals().lastStatus(owner, pre.signal());
    }

    @Override
    public Integer visit(Expr.PreValue pre) {
        return tested(wiring.signals().lastValue(pre.signal()));
    }

    @Override
    public Integer visit(Expr.Read read) {
        return tested(wiring.variables().read(read.variable()));
    }

    @Override
    public Integer visit(Expr.Param param) {
        return tested(Literal.of(Ports.parameter(wiring.module().signals(), param.number())));
    }

    @Override
    public Integer visit(Expr.Not negation) {
        return not(negation.operand().accept(this));
    }

    @Override
    public Integer visit(Expr.And and) {
        return wiring.and(owner, inTurn(and.operands(), true));
    }

    @Override
    public Integer visit(Expr.Or or) {
        return wiring.or(owner, inTurn(or.operands(), false));
    }

    @Override
    public Integer visit(Expr.Same same) {
        int left = same.left().accept(this);
        int right = same.right().accept(this);
        return wiring.or(owner, wiring.and(owner, left, right), wiring.and(owner, not(left), not(right)));
    }

    @Override
    public Integer visit(Expr.Operation operation) {
        int[] operands = operation.operands().stream()
                .mapToInt(operand -> operand.accept(this))
                .toArray();
        ValueType left = wiring.part().type(operands[0]);
        ValueType right = wiring.part().type(operands[operands.length - 1]);
        Operator operator = operation.operator();
        int result = wiring.word(owner, WordWire.apply(operator, Ranges.result(operator, left, right)), operands);
        if (Ranges.mayFault(operator, left, right)) {
            wiring.mayFault(operation.symbol(), result, runs.literal());
        }
        return tested(result);
    }

    private int tested(int word) {
        return tested(wiring, owner, word);
    }

    /** Each operand runs only if all before it came out as {@code goOn}. */
    private int[] inTurn(List<Expr> operands, boolean goOn) {
        int[] literals = new int[operands.size()];
        Guard reached = runs;
        for (int i = 0; i < literals.length; i++) {
            Guard before = reached;
            int literal = wiring.test(owner, operands.get(i), before);
            literals[i] = literal;
            reached = new Guard(() -> wiring.and(owner, before.literal(), Literal.negateIf(literal, !goOn)));
        }
        return literals;
    }
}
