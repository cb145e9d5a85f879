package org.lelang.verify.ranges;

import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;

/**
 * The numbers from one double to another. Integers up to 2⁵³ are exact, and a bound past that is rounded outwards. It
 * is empty if {@code low} is above {@code high}.
 */
public record Interval(double low, double high) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    static final double EXACT = 0x1p53;

    /** Adding zero turns −0 into 0. */
    public Interval {
        low += 0.0;
        high += 0.0;
    }

    static Interval of(ValueType type) {
        return type.isReal() ? new Interval(-Double.MAX_VALUE, Double.MAX_VALUE) : ofIntegers(type.low(), type.high());
    }

    public static Interval of(ValueType type, long value) {
        return type.isReal() ? new Interval(Arithmetic.real(value), Arithmetic.real(value)) : ofIntegers(value, value);
    }

    static Interval ofIntegers(long low, long high) {
        return new Interval(-up(-(double) low), up(high));
    }

    /** A bound from above on the integer that was rounded to this. */
    static double up(double rounded) {
        return Math.abs(rounded) >= EXACT ? Math.nextUp(rounded) : rounded;
    }

    public boolean isEmpty() {
        return low > high;
    }

    /** The integers of a type that lie in it. There must be one. */
    public ValueType within(ValueType type) {
        return ValueType.range(type.fit((long) low), type.fit((long) high));
    }

    public boolean contains(ValueType type, long value) {
        return type.isReal()
                ? low <= Arithmetic.real(value) && Arithmetic.real(value) <= high
                : !isEmpty() && (long) low <= value && value <= (long) high;
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    Interval meet(Interval other) {
        Interval both = new Interval(Math.max(low, other.low), Math.min(high, other.high));
        return both.isEmpty() ? EMPTY : both;
    }

    Interval negated() {
        return new Interval(-high, -low);
    }

    /** Of integers. */
    Interval plus(Interval other) {
        return new Interval(-up(-low - other.low), up(high + other.high));
    }

    /** Of integers, by a factor that is not 0. */
    Interval times(long factor) {
        return factor < 0 ? negated().times(-factor) : new Interval(-up(-low * factor), up(high * factor));
    }

    /** The integers that the factor takes into it. Below 2⁵³ a rounded quotient never falls short of a whole one. */
    Interval over(long factor) {
        return factor < 0
                ? negated().over(-factor)
                : new Interval(-Math.floor(up(-low) / factor), Math.floor(up(high) / factor)).widenedIfLarge();
    }

    private Interval widenedIfLarge() {
        return new Interval(-up(-low), up(high));
    }
}
