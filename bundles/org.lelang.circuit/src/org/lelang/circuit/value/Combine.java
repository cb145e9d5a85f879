package org.lelang.circuit.value;

/** How the emissions of one signal in one instant are joined. */
public enum Combine {
    /** The signal has no {@code combine}: the greatest value, and a conflict if there are two. */
    NONE("none"),
    SUM("+"),
    MIN("min"),
    MAX("max"),
    AND("and"),
    OR("or");

    private final String spelling;

    Combine(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    public boolean suits(ValueType type) {
        return switch (this) {
            case NONE -> true;
            case SUM -> type.isInteger();
            case MIN, MAX -> !type.isBool();
            case AND, OR -> type.isBool();
        };
    }

    /** The operator that joins two values, with false as 0 and true as 1. */
    public Operator operator() {
        return switch (this) {
            case SUM -> Operator.ADD;
            case MIN, AND -> Operator.MIN;
            case NONE, MAX, OR -> Operator.MAX;
        };
    }

    /** Joins two values. A sum is exact within 64 bits, and is fitted to the type only once all are joined. */
    public long join(ValueType type, long a, long b) {
        return Arithmetic.apply(operator(), type.isReal(), a, b);
    }
}
