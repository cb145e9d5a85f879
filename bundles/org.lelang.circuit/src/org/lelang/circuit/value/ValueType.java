package org.lelang.circuit.value;

/**
 * The type of a value, or all the values that an expression or a wire can have.
 *
 * <p>A value is a {@code long}: 0 or 1 for a bool, the integer itself, or {@link Arithmetic#ofReal} of a real. Two
 * values of one type are equal exactly if their {@code long}s are.
 *
 * @param low for an integer its least value; 0 for a bool, and of no meaning for a real
 * @param high for an integer its greatest value; 1 for a bool, and of no meaning for a real
 */
public record ValueType(Kind kind, long low, long high) {
    /** The three kinds of value. */
    public enum Kind {
        BOOL,
        INTEGER,
        REAL
    }

    /** The ends of a declared range lie within plus and minus this. */
    public static final long MOST_DECLARED = 1L << 53;

    public static final ValueType BOOL = new ValueType(Kind.BOOL, 0, 1);
    public static final ValueType REAL = new ValueType(Kind.REAL, Long.MIN_VALUE, Long.MAX_VALUE);
    public static final ValueType INT = range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    /** All that an integer operation can give. */
    public static final ValueType WIDEST = range(Long.MIN_VALUE, Long.MAX_VALUE);

    public ValueType {
        if (low > high) {
            throw new IllegalArgumentException("the range " + low + ".." + high + " is empty");
        }
    }

    public static ValueType range(long low, long high) {
        return new ValueType(Kind.INTEGER, low, high);
    }

    public boolean isBool() {
        return kind == Kind.BOOL;
    }

    public boolean isInteger() {
        return kind == Kind.INTEGER;
    }

    public boolean isReal() {
        return kind == Kind.REAL;
    }

    public boolean contains(long value) {
        return fit(value) == value;
    }

    /** Whether the other is of this kind, and has no value that this one lacks. */
    public boolean contains(ValueType other) {
        return kind == other.kind && low <= other.low && other.high <= high;
    }

    /** The nearest value of this type to one of its kind. Where they differ, storing it is an overflow. */
    public long fit(long value) {
        return isReal() ? Arithmetic.ofReal(Arithmetic.real(value)) : Math.max(low, Math.min(high, value));
    }

    /** What starts with no {@code :=}: false, zero, or the end of the range that is nearest to zero. */
    public long defaultValue() {
        return fit(0);
    }

    /** The narrowest type of this kind that holds the value. */
    public ValueType only(long value) {
        return isInteger() ? range(value, value) : this;
    }

    /** The narrowest type that holds this one and another of its kind. */
    public ValueType hull(ValueType other) {
        return new ValueType(kind, Math.min(low, other.low), Math.max(high, other.high));
    }

    public boolean isSigned() {
        return low < 0;
    }

    /** The fewest bits that hold it, at least one: unsigned, or in two's complement if {@link #isSigned}. */
    public int bits() {
        long magnitude = isSigned() ? Math.max(~low, high) : high;
        return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(magnitude) + (isSigned() ? 1 : 0));
    }

    /** A value as a program or a trace writes it. A real reads back as the same. */
    public String format(long value) {
        return switch (kind) {
            case BOOL -> Boolean.toString(value != 0);
            case INTEGER -> Long.toString(value);
            case REAL -> Double.toString(Arithmetic.real(value)).replace('E', 'e');
        };
    }

    /** As a program writes it. */
    @Override
    public String toString() {
        return switch (kind) {
            case BOOL -> "bool";
            case INTEGER -> equals(INT) ? "int" : low + ".." + high;
            case REAL -> "real";
        };
    }
}
