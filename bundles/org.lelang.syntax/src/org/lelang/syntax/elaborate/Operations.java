package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.stream.LongStream;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Expr;

/** Builds the operations of expressions from operands of the right kinds, and folds those that are constant. */
final class Operations {
    private final Report report;

    Operations(Report report) {
        this.report = report;
    }

    /** Takes a type of the value's kind. */
    static Expr.Constant constant(Location location, ValueType type, long value) {
        return new Expr.Constant(location, type.only(value), value);
    }

    static String describe(ValueType type) {
        return switch (type.kind()) {
            case BOOL -> "a bool";
            case INTEGER -> "an integer";
            case REAL -> "a real";
        };
    }

    static Expr not(Location location, Expr operand) {
        return operand instanceof Expr.Constant known
                ? constant(location, ValueType.BOOL, 1 - known.value())
                : new Expr.Not(location, operand);
    }

    static Expr and(Location location, List<Expr> operands) {
        return areConstant(operands)
                ? constant(location, ValueType.BOOL, values(operands).min().orElseThrow())
                : new Expr.And(location, operands);
    }

    static Expr or(Location location, List<Expr> operands) {
        return areConstant(operands)
                ? constant(location, ValueType.BOOL, values(operands).max().orElseThrow())
                : new Expr.Or(location, operands);
    }

    static Expr same(Location location, Expr left, Expr right) {
        return left instanceof Expr.Constant a && right instanceof Expr.Constant b
                ? constant(location, ValueType.BOOL, Arithmetic.ofBool(a.value() == b.value()))
                : new Expr.Same(location, left, right);
    }

    Expr toReal(Expr number) {
        return number.type().isReal()
                ? number
                : apply(number.location(), number.location(), Operator.TO_REAL, List.of(number));
    }

    /** An integer becomes a real where it meets one. */
    Expr apply(Location location, Location symbol, Operator operator, List<Expr> numbers) {
        boolean real = numbers.stream().anyMatch(number -> number.type().isReal());
        List<Expr> operands = real ? numbers.stream().map(this::toReal).toList() : numbers;
        Expr left = operands.get(0);
        Expr right = operands.get(operands.size() - 1);
        ValueType type = Ranges.result(operator, left.type(), right.type());
        if (!(left instanceof Expr.Constant a && right instanceof Expr.Constant b)) {
            return new Expr.Operation(location, symbol, operator, operands, type);
        }
        Arithmetic.fault(operator, real, a.value(), b.value())
                .ifPresent(fault -> report.add(Code.RANGE, symbol, explain(fault, type)));
        return constant(location, type, Arithmetic.apply(operator, real, a.value(), b.value()));
    }

    private static String explain(Fault fault, ValueType type) {
        if (fault == Fault.DIVISION_BY_ZERO) {
            return "this constant expression divides by 0; change its right side";
        }
        return "this constant expression leaves " + (type.isReal() ? "the finite reals" : "the 64-bit integers")
                + "; use smaller numbers";
    }

    private static boolean areConstant(List<Expr> operands) {
        return operands.stream().allMatch(Expr.Constant.class::isInstance);
    }

    private static LongStream values(List<Expr> constants) {
        return constants.stream().mapToLong(constant -> ((Expr.Constant) constant).value());
    }
}
