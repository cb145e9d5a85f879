package org.lelang.circuit.value;

/** The operations on numbers. Both operands are integers, or both are reals; {@link #TO_REAL} makes them so. */
public enum Operator {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    /** On integers it truncates toward zero. By zero it gives zero. */
    DIVIDE("/", 2),
    /** On integers only. It has the sign of its right side, and by zero gives zero. */
    MODULO("mod", 2),
    NEGATE("-", 1),
    ABS("abs", 1),
    MIN("min", 2),
    MAX("max", 2),
    /** The nearest integer, halves away from zero. */
    ROUND("round", 1),
    /** The nearest real, ties to even. A program does not write it. */
    TO_REAL("real", 1),
    EQUAL("=", 2),
    NOT_EQUAL("<>", 2),
    LESS("<", 2),
    LESS_OR_EQUAL("<=", 2),
    GREATER(">", 2),
    GREATER_OR_EQUAL(">=", 2);

    private final String spelling;
    private final int arity;

    Operator(String spelling, int arity) {
        this.spelling = spelling;
        this.arity = arity;
    }

    public String spelling() {
        return spelling;
    }

    public int arity() {
        return arity;
    }

    /** Whether it gives a bool. */
    public boolean isComparison() {
        return compareTo(EQUAL) >= 0;
    }

    /** Whether a right side of zero is a fault. */
    public boolean divides() {
        return this == DIVIDE || this == MODULO;
    }
}
