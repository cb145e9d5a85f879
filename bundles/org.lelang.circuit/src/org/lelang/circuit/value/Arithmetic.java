package org.lelang.circuit.value;

import java.util.Optional;

/**
 * What each operator gives, and when it faults. Every operation is total: past 64 bits or the finite reals it gives the
 * nearest value that fits, and a division by zero gives zero.
 *
 * <p>{@code real} tells whether the operands are reals; bools count as the integers 0 and 1. An operator of one operand
 * ignores {@code b}.
 */
public final class Arithmetic {
    private static final double TWO_TO_THE_63 = 0x1p63;

    private Arithmetic() {}

    /** The value of a real. An infinity becomes the nearest finite real; −0, and what is not a number, become 0. */
    public static long ofReal(double real) {
        return real == 0 || Double.isNaN(real)
                ? 0
                : Double.doubleToRawLongBits(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, real)));
    }

    public static double real(long value) {
        return Double.longBitsToDouble(value);
    }

    public static long ofBool(boolean truth) {
        return truth ? 1 : 0;
    }

    public static long apply(Operator operator, boolean real, long a, long b) {
        return real ? onReals(operator, real(a), real(b)) : onIntegers(operator, a, b);
    }

    public static Optional<Fault> fault(Operator operator, boolean real, long a, long b) {
        if (operator.divides() && b == 0) {
            return Optional.of(Fault.DIVISION_BY_ZERO);
        }
        return overflows(operator, real, a, b) ? Optional.of(Fault.OVERFLOW) : Optional.empty();
    }

    /** Whether the exact result lies past 64 bits, or rounds to no finite real. A division by zero does not. */
    public static boolean overflows(Operator operator, boolean real, long a, long b) {
        if (real) {
            return overflowsReals(operator, real(a), real(b));
        }
        return switch (operator) {
            case ADD -> ((a ^ a + b) & (b ^ a + b)) < 0;
            case SUBTRACT -> ((a ^ b) & (a ^ a - b)) < 0;
            case MULTIPLY -> Math.multiplyHigh(a, b) != a * b >> Long.SIZE - 1;
            case DIVIDE -> a == Long.MIN_VALUE && b == -1;
            case NEGATE, ABS -> a == Long.MIN_VALUE;
            default -> false;
        };
    }

    private static boolean overflowsReals(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> Double.isInfinite(a + b);
            case SUBTRACT -> Double.isInfinite(a - b);
            case MULTIPLY -> Double.isInfinite(a * b);
            case DIVIDE -> b != 0 && Double.isInfinite(a / b);
            case ROUND -> a >= TWO_TO_THE_63 || a < -TWO_TO_THE_63;
            default -> false;
        };
    }

    private static long onIntegers(Operator operator, long a, long b) {
        boolean over = overflows(operator, false, a, b);
        return switch (operator) {
            case ADD -> over ? end(a) : a + b;
            case SUBTRACT -> over ? end(a) : a - b;
            case MULTIPLY -> over ? end(a ^ b) : a * b;
            case DIVIDE -> over ? Long.MAX_VALUE : b == 0 ? 0 : a / b;
            case MODULO -> b == 0 ? 0 : Math.floorMod(a, b);
            case NEGATE -> over ? Long.MAX_VALUE : -a;
            case ABS -> over ? Long.MAX_VALUE : Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ROUND -> a;
            case TO_REAL -> ofReal((double) a);
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                compare(operator, Long.compare(a, b));
        };
    }

    private static long onReals(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> ofReal(a + b);
            case SUBTRACT -> ofReal(a - b);
            case MULTIPLY -> ofReal(a * b);
            case DIVIDE -> b == 0 ? 0 : ofReal(a / b);
            case MODULO -> throw new IllegalArgumentException("mod takes no reals");
            case NEGATE -> ofReal(-a);
            case ABS -> ofReal(Math.abs(a));
            case MIN -> ofReal(Math.min(a, b));
            case MAX -> ofReal(Math.max(a, b));
            case ROUND -> round(a);
            case TO_REAL -> ofReal(a);
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                compare(operator, Double.compare(a, b));
        };
    }

    private static long compare(Operator comparison, int order) {
        return ofBool(
                switch (comparison) {
                    case EQUAL -> order == 0;
                    case NOT_EQUAL -> order != 0;
                    case LESS -> order < 0;
                    case LESS_OR_EQUAL -> order <= 0;
                    case GREATER -> order > 0;
                    default -> order >= 0;
                });
    }

    /** Adding one half first would round twice. The cast saturates. */
    private static long round(double real) {
        double whole = Math.floor(Math.abs(real));
        return (long) Math.copySign(Math.abs(real) - whole >= 0.5 ? whole + 1 : whole, real);
    }

    /** The end of the 64-bit integers on the side of this sign. */
    private static long end(long sign) {
        return sign < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
}
