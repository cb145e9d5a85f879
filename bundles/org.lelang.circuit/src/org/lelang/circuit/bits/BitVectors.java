package org.lelang.circuit.bits;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * Integer arithmetic as gates. A number is an array of literals in two's complement, the lowest first, whose last one
 * is its sign and stands for all the higher ones. An operation that takes a width is right modulo two to that power.
 */
final class BitVectors {
    private static final int[] ZERO = {Literal.FALSE};

    /** Of two magnitudes. */
    private record Division(int[] quotient, int[] remainder) {}

    private final CircuitBuilder gates;

    BitVectors(CircuitBuilder gates) {
        this.gates = gates;
    }

    static int[] constant(long value) {
        return vector(width(ValueType.range(value, value)), i -> (int) (value >> Math.min(i, Long.SIZE - 1) & 1));
    }

    /** The bits of a type, with a sign even if it needs none. */
    static int width(ValueType type) {
        return type.bits() + (type.isSigned() ? 0 : 1);
    }

    static int bit(int[] number, int index) {
        return number[Math.min(index, number.length - 1)];
    }

    /** The number that the low {@link ValueType#bits} of these stand for in a type. */
    static int[] typed(int[] bits, ValueType type) {
        return vector(width(type), i -> i < type.bits() ? bit(bits, i) : Literal.FALSE);
    }

    int[] select(int condition, int[] then, int[] otherwise) {
        return vector(Math.max(then.length, otherwise.length), i -> select(condition, bit(then, i), bit(otherwise, i)));
    }

    int[] add(int[] a, int[] b, int width) {
        return sum(a, b, Literal.FALSE, width);
    }

    int[] subtract(int[] a, int[] b, int width) {
        return sum(a, vector(b.length, i -> Literal.not(b[i])), Literal.TRUE, width);
    }

    int[] negate(int[] a) {
        return negateIf(Literal.TRUE, a);
    }

    int[] abs(int[] a) {
        return negateIf(sign(a), a);
    }

    /** Adds a shifted row for each bit of the operand that gives fewer rows. The sign's row is subtracted. */
    int[] multiply(int[] a, int[] b, int width) {
        if (rows(a) < rows(b)) {
            return multiply(b, a, width);
        }
        int[] product = ZERO;
        for (int i = 0; i < Math.min(b.length, width); i++) {
            int shift = i;
            int[] row = vector(width, j -> j < shift ? Literal.FALSE : gates.and(b[shift], bit(a, j - shift)));
            product = i == b.length - 1 ? subtract(product, row, width) : add(product, row, width);
        }
        return product;
    }

    int[] divide(int[] a, int[] b) {
        int[] quotient = divideMagnitudes(a, b).quotient();
        return select(equal(b, ZERO), ZERO, negateIf(gates.xor(sign(a), sign(b)), quotient));
    }

    int[] modulo(int[] a, int[] b) {
        int[] rest = negateIf(sign(a), divideMagnitudes(a, b).remainder());
        int crosses = gates.and(gates.xor(sign(a), sign(b)), Literal.not(equal(rest, ZERO)));
        return select(equal(b, ZERO), ZERO, add(rest, select(crosses, b, ZERO), b.length + 1));
    }

    int equal(int[] a, int[] b) {
        int same = Literal.TRUE;
        for (int i = 0; i < Math.max(a.length, b.length); i++) {
            same = gates.and(same, Literal.not(gates.xor(bit(a, i), bit(b, i))));
        }
        return same;
    }

    int less(int[] a, int[] b) {
        int last = Math.max(a.length, b.length) - 1;
        int less = Literal.FALSE;
        for (int i = 0; i <= last; i++) {
            less = majority(Literal.negateIf(bit(a, i), i < last), Literal.negateIf(bit(b, i), i == last), less);
        }
        return less;
    }

    /** Whether a number needs more than 64 bits. */
    int isWide(int[] a) {
        return Literal.not(equal(a, Arrays.copyOf(a, Math.min(a.length, Long.SIZE))));
    }

    /** The nearest value of a type. */
    int[] fit(int[] a, ValueType type) {
        int[] low = constant(type.low());
        int[] high = constant(type.high());
        return typed(select(less(a, low), low, select(less(high, a), high, a)), type);
    }

    /** Long division. The remainder is below the divisor, so it never needs more bits than that. */
    private Division divideMagnitudes(int[] a, int[] b) {
        int[] dividend = magnitude(a);
        int[] divisor = magnitude(b);
        int[] quotient = new int[dividend.length];
        int[] rest = ZERO;
        for (int i = dividend.length - 2; i >= 0; i--) {
            int[] before = rest;
            int next = dividend[i];
            int[] shifted = vector(rest.length + 1, j -> j == 0 ? next : before[j - 1]);
            int[] less = subtract(shifted, divisor, Math.max(shifted.length, divisor.length));
            quotient[i] = Literal.not(sign(less));
            rest = Arrays.copyOf(select(quotient[i], less, shifted), Math.min(shifted.length, divisor.length));
            rest[rest.length - 1] = Literal.FALSE;
        }
        return new Division(quotient, rest);
    }

    private int[] magnitude(int[] a) {
        if (sign(a) == Literal.FALSE) {
            return a;
        }
        int[] magnitude = abs(a);
        magnitude[magnitude.length - 1] = Literal.FALSE;
        return magnitude;
    }

    private int[] negateIf(int condition, int[] a) {
        return sum(vector(a.length, i -> gates.xor(condition, a[i])), ZERO, condition, a.length + 1);
    }

    private int[] sum(int[] a, int[] b, int firstCarry, int width) {
        int[] sum = new int[width];
        int carry = firstCarry;
        for (int i = 0; i < width; i++) {
            int half = gates.xor(bit(a, i), bit(b, i));
            sum[i] = gates.xor(half, carry);
            carry = majority(bit(a, i), bit(b, i), carry);
        }
        return sum;
    }

    private int majority(int a, int b, int c) {
        return gates.or(gates.and(a, b), gates.and(c, gates.or(a, b)));
    }

    private int select(int condition, int then, int otherwise) {
        return then == otherwise
                ? then
                : gates.or(gates.and(condition, then), gates.and(Literal.not(condition), otherwise));
    }

    private static int sign(int[] a) {
        return a[a.length - 1];
    }

    private static long rows(int[] a) {
        return Arrays.stream(a).filter(bit -> bit != Literal.FALSE).count();
    }

    private static int[] vector(int width, IntUnaryOperator bit) {
        int[] bits = new int[width];
        Arrays.setAll(bits, bit);
        return bits;
    }
}
