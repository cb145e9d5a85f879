package org.lelang.circuit.netlist;

/**
 * The status of a wire in an instant. Under {@link #join}, {@link #meet} and {@link #complement} the four values form a
 * Boolean algebra ordered by information; under {@link #and}, {@link #or} and {@link #not} they are the logic of gates,
 * in which one known operand may decide the result.
 *
 * <p>A value is a set of two facts, "is 1" (bit 1 of the ordinal) and "is 0" (bit 0).
 */
public enum Xi {
    /** ⊥: not known. */
    BOTTOM("⊥"),
    ABSENT("0"),
    PRESENT("1"),
    /** ⊤: a contradiction. */
    TOP("⊤");

    private static final Xi[] BY_FACTS = values();
    private static final int ONE = 2;
    private static final int ZERO = 1;

    private final String symbol;

    Xi(String symbol) {
        this.symbol = symbol;
    }

    public static Xi of(boolean present) {
        return present ? PRESENT : ABSENT;
    }

    /** The inverse of the (def, val) encoding: 1 is 11, 0 is 10, ⊤ is 01 and ⊥ is 00. */
    public static Xi decode(boolean def, boolean val) {
        if (def) {
            return of(val);
        }
        return val ? TOP : BOTTOM;
    }

    public boolean def() {
        return this == PRESENT || this == ABSENT;
    }

    public boolean val() {
        return (ordinal() & ONE) != 0;
    }

    /** ⊞, the upper bound. */
    public Xi join(Xi other) {
        return BY_FACTS[ordinal() | other.ordinal()];
    }

    /** ⊡, the lower bound. */
    public Xi meet(Xi other) {
        return BY_FACTS[ordinal() & other.ordinal()];
    }

    /** ¬, which swaps 0 with 1 and ⊥ with ⊤. */
    public Xi complement() {
        return BY_FACTS[ordinal() ^ (ONE | ZERO)];
    }

    /** ◀, the condition law: this value if the condition holds, else ⊥. */
    public Xi when(boolean condition) {
        return condition ? this : BOTTOM;
    }

    public Xi and(Xi other) {
        return BY_FACTS[ordinal() & other.ordinal() & ONE | (ordinal() | other.ordinal()) & ZERO];
    }

    public Xi or(Xi other) {
        return not().and(other.not()).not();
    }

    /** The negation of a test, which leaves ⊥ unknown. */
    public Xi not() {
        return def() ? complement() : this;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
