package org.lelang.verify.ranges;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A constant plus multiples of <em>symbols</em>, which are wires. Its numbers stay small enough to be exact doubles.
 */
final class LinearForm {
    /** Zero, which also stands where there is no number. */
    static final LinearForm NONE = new LinearForm(new long[0], 0);

    private static final long MOST_FACTOR = 1L << 31;
    private static final long MOST_CONSTANT = 1L << 52;
    private static final int MOST_TERMS = 8;

    /** Pairs of a symbol and its factor, by rising symbol. No factor is 0. */
    private final long[] terms;

    private final long constant;

    private LinearForm(long[] terms, long constant) {
        this.terms = terms;
        this.constant = constant;
    }

    static LinearForm of(int symbol) {
        return new LinearForm(new long[] {symbol, 1}, 0);
    }

    static Optional<LinearForm> ofConstant(long value) {
        return -MOST_CONSTANT < value && value < MOST_CONSTANT
                ? Optional.of(new LinearForm(new long[0], value))
                : Optional.empty();
    }

    int size() {
        return terms.length / 2;
    }

    int symbol(int term) {
        return (int) terms[2 * term];
    }

    long factor(int term) {
        return terms[2 * term + 1];
    }

    long constant() {
        return constant;
    }

    /** Without the constant, and negated if its first factor is negative. */
    LinearForm direction() {
        long[] signed = terms.clone();
        for (int i = 1; i < signed.length && factor(0) < 0; i += 2) {
            signed[i] = -signed[i];
        }
        return new LinearForm(signed, 0);
    }

    /** This plus a multiple of another, unless that is too large. */
    Optional<LinearForm> plus(long times, LinearForm other) {
        if (Math.abs((double) times) > MOST_FACTOR || Math.abs((double) times * other.constant) >= MOST_CONSTANT) {
            return Optional.empty();
        }
        long[] sum = new long[terms.length + other.terms.length];
        int length = 0;
        for (int mine = 0, theirs = 0; mine < size() || theirs < other.size(); ) {
            int symbol = Math.min(
                    mine < size() ? symbol(mine) : Integer.MAX_VALUE,
                    theirs < other.size() ? other.symbol(theirs) : Integer.MAX_VALUE);
            long factor = mine < size() && symbol(mine) == symbol ? factor(mine++) : 0;
            factor += theirs < other.size() && other.symbol(theirs) == symbol ? times * other.factor(theirs++) : 0;
            if (Math.abs(factor) > MOST_FACTOR) {
                return Optional.empty();
            } else if (factor != 0) {
                sum[length++] = symbol;
                sum[length++] = factor;
            }
        }
        long total = constant + times * other.constant;
        return length > 2 * MOST_TERMS || Math.abs(total) >= MOST_CONSTANT
                ? Optional.empty()
                : Optional.of(new LinearForm(Arrays.copyOf(sum, length), total));
    }

    Optional<LinearForm> times(long factor) {
        return NONE.plus(factor, this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinearForm that && constant == that.constant && Arrays.equals(terms, that.terms);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(terms) * 31 + Long.hashCode(constant);
    }
}
