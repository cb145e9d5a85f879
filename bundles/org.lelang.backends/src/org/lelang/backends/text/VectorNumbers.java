package org.lelang.backends.text;

import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * Word gates for a target whose numbers are vectors of bits. Each is held in the fewest bits for its range, and each
 * operation is done in the fewest that hold its operands and its exact result, so nothing wraps. No divisor is ever 0.
 */
public abstract class VectorNumbers implements Numbers {
    private static final ValueType BIT = ValueType.range(0, 1);

    private final TargetNames names;

    protected VectorNumbers(TargetNames names) {
        this.names = names;
    }

    /** The bits in which a gate computes. */
    public static BitVector working(ValueType type, Operator operator, ValueType a, ValueType b) {
        if (Ranges.mayOverflow(operator, a, b)) {
            return new BitVector(
                    Math.max(Long.SIZE, operator == Operator.MULTIPLY ? a.bits() + b.bits() : 0) + 1, true);
        }
        return BitVector.of(a.hull(b).hull(operator.isComparison() ? a : type).hull(operator.divides() ? BIT : a));
    }

    protected abstract String constant(long value, BitVector vector);

    /** The same value in other bits. If it does not fit them, anything. */
    protected abstract String convert(String text, BitVector from, BitVector to);

    /** One of the four operations, or for {@code MODULO} the remainder that has the sign of the left side. */
    protected abstract String arithmetic(Operator operator, String a, String b, BitVector vector);

    protected abstract String equal(String a, String b);

    /** Takes a comparison, or what {@link #condition} gives. */
    protected abstract String choose(String condition, String then, String otherwise);

    /** A bit as a condition. */
    protected String condition(String bit) {
        return bit;
    }

    /** A comparison as a bit. */
    protected String bit(String comparison) {
        return comparison;
    }

    /** What to write for an expression that is needed more than once. */
    protected String share(String text, BitVector vector) {
        return operand(text);
    }

    /** In parentheses, unless it is a name or ends its own. */
    protected static String operand(String text) {
        int depth = 0;
        for (char c : text.toCharArray()) {
            depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
            if (depth == 0 && (c == ' ' || c == '-')) {
                return "(" + text + ")";
            }
        }
        return text;
    }

    @Override
    public String stored(Operand number, ValueType type) {
        return in(BitVector.of(type), number);
    }

    @Override
    public String input(int input, ValueType type) {
        String value = names.value(input);
        BitVector vector = BitVector.of(type);
        return type.isBool() ? value : fit(value, vector, type, type.low() > vector.low(), type.high() < vector.high());
    }

    @Override
    public String select(ValueType type, String condition, Operand then, Operand otherwise) {
        return choose(condition(condition), stored(then, type), stored(otherwise, type));
    }

    @Override
    public String apply(ValueType type, Operator operator, Operand left, Operand right) {
        BitVector vector = working(type, operator, left.type(), right.type());
        String a = in(vector, left);
        String b = in(vector, right);
        return switch (operator) {
            case EQUAL -> bit(equal(operand(a), operand(b)));
            case LESS -> bit(less(a, b));
            case MIN -> choose(less(a, b), stored(left, type), stored(right, type));
            case MAX -> choose(less(a, b), stored(right, type), stored(left, type));
            default -> {
                String exact = exact(operator, operand(a), operand(b), left, right, vector);
                String fitted = Ranges.mayOverflow(operator, left.type(), right.type())
                        ? fit(share(exact, vector), vector, ValueType.WIDEST, type.isSigned(), true)
                        : exact;
                yield resized(fitted, vector, BitVector.of(type));
            }
        };
    }

    private String exact(Operator operator, String a, String b, Operand left, Operand right, BitVector vector) {
        String zero = constant(0, vector);
        if (operator.arity() == 1) {
            String negated = arithmetic(Operator.SUBTRACT, zero, a, vector);
            return operator == Operator.NEGATE ? negated : choose(less(a, zero), negated, a);
        } else if (!operator.divides()) {
            return arithmetic(operator, a, b, vector);
        }
        String one = constant(1, vector);
        String divisor = right.mayBeZero() ? choose(equal(b, zero), one, b) : b;
        if (operator == Operator.DIVIDE) {
            String quotient = arithmetic(operator, a, operand(divisor), vector);
            return right.mayBeZero() ? choose(equal(b, zero), zero, quotient) : quotient;
        } else if (left.type().low() == vector.low() && right.type().contains(-1)) {
            // A simulator may hand this to a processor, which traps on it.
            divisor = choose(equal(b, operand(constant(-1, vector))), one, divisor);
        }
        String rest = arithmetic(operator, a, operand(divisor), vector);
        boolean tooLow = left.type().isSigned() && right.type().high() > 0;
        boolean tooHigh = left.type().high() > 0 && right.type().isSigned();
        if (!tooLow && !tooHigh) {
            return rest;
        }
        rest = share(rest, vector);
        String moved = arithmetic(Operator.ADD, rest, b, vector);
        String byPositive = tooLow ? choose(less(rest, zero), moved, rest) : rest;
        String byNegative = tooHigh ? choose(less(zero, rest), moved, rest) : rest;
        return !right.type().isSigned()
                ? byPositive
                : right.type().high() <= 0 ? byNegative : choose(less(b, zero), byNegative, byPositive);
    }

    private String fit(String name, BitVector vector, ValueType type, boolean below, boolean above) {
        String high = constant(type.high(), vector);
        String low = constant(type.low(), vector);
        String capped = above ? choose(less(high, name), high, name) : name;
        return below ? choose(less(name, low), low, capped) : capped;
    }

    private static String less(String a, String b) {
        return operand(a) + " < " + operand(b);
    }

    private String in(BitVector vector, Operand number) {
        return number.constant().isPresent()
                ? constant(number.constant().getAsLong(), vector)
                : resized(number.name(), BitVector.of(number.type()), vector);
    }

    private String resized(String text, BitVector from, BitVector to) {
        return from.equals(to) ? text : convert(text, from, to);
    }
}
