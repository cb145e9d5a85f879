package org.lelang.circuit.value;

/**
 * {@link Arithmetic} on types: what an operator can give, and whether it can fault, for any operands of these types.
 * Narrower operands never give a wider result. An operator of one operand ignores {@code b}.
 */
public final class Ranges {
    private Ranges() {}

    public static ValueType result(Operator operator, ValueType a, ValueType b) {
        if (operator.isComparison()) {
            return ValueType.BOOL;
        } else if (operator == Operator.ROUND) {
            return a.isReal() ? ValueType.WIDEST : a;
        } else if (operator == Operator.TO_REAL || a.isReal()) {
            return ValueType.REAL;
        } else if (operator == Operator.MODULO) {
            return remainders(a, b);
        }
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (long left : turningPoints(a)) {
            for (long right : turningPoints(b)) {
                long value = Arithmetic.apply(operator, false, left, right);
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return ValueType.range(low, high);
    }

    /** Whether {@link Arithmetic#overflows} can hold. */
    public static boolean mayOverflow(Operator operator, ValueType a, ValueType b) {
        if (a.isReal()) {
            return switch (operator) {
                case ADD, SUBTRACT, MULTIPLY, DIVIDE, ROUND -> true;
                default -> false;
            };
        }
        for (long left : turningPoints(a)) {
            for (long right : turningPoints(b)) {
                if (Arithmetic.overflows(operator, false, left, right)) {
                    return true;
                }
            }
        }
        return false;
    }

    public static boolean mayFault(Operator operator, ValueType a, ValueType b) {
        return operator.divides() && b.contains(0) || mayOverflow(operator, a, b);
    }

    /** What fitting to a type leaves of another of its kind. */
    public static ValueType fitted(ValueType value, ValueType type) {
        return type.isInteger() ? ValueType.range(type.fit(value.low()), type.fit(value.high())) : type;
    }

    /** Between these, every operator but {@code mod} is monotone in each operand. */
    private static long[] turningPoints(ValueType type) {
        return new long[] {type.low(), type.fit(-1), type.fit(0), type.fit(1), type.high()};
    }

    private static ValueType remainders(ValueType a, ValueType b) {
        long low = b.low() < 0 ? b.low() + 1 : 0;
        long high = b.high() > 0 ? b.high() - 1 : 0;
        return ValueType.range(
                a.high() <= 0 ? Math.max(low, a.low()) : low, a.low() >= 0 ? Math.min(high, a.high()) : high);
    }
}
