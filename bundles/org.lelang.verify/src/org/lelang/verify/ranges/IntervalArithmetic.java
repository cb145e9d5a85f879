package org.lelang.verify.ranges;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * {@link Arithmetic} on intervals. Rounding to nearest keeps order, so the reals need no margin: between the turning
 * points of the operands each operation is monotone, and its extremes are results at those points.
 */
final class IntervalArithmetic {
    private IntervalArithmetic() {}

    /** Takes the types of the operands, and intervals that are not empty. */
    static Interval apply(Operator operator, ValueType typeA, Interval a, ValueType typeB, Interval b) {
        if (operator == Operator.TO_REAL) {
            return a;
        } else if (typeA.isInteger()) {
            return Interval.of(Ranges.result(operator, a.within(typeA), b.within(typeB)));
        }
        ValueType type = operator == Operator.ROUND ? ValueType.WIDEST : ValueType.REAL;
        Interval result = Interval.EMPTY;
        for (long left : turningPoints(a)) {
            for (long right : turningPoints(b)) {
                result = result.hull(Interval.of(type, Arithmetic.apply(operator, true, left, right)));
            }
        }
        return result;
    }

    static boolean mayOverflow(Operator operator, ValueType typeA, Interval a, ValueType typeB, Interval b) {
        if (typeA.isInteger()) {
            return Ranges.mayOverflow(operator, a.within(typeA), b.within(typeB));
        }
        return Arrays.stream(turningPoints(a)).anyMatch(left -> Arrays.stream(turningPoints(b))
                .anyMatch(right -> Arithmetic.overflows(operator, true, left, right)));
    }

    private static long[] turningPoints(Interval reals) {
        return DoubleStream.of(reals.low(), -Double.MIN_VALUE, 0, Double.MIN_VALUE, reals.high())
                .filter(point -> reals.low() <= point && point <= reals.high())
                .mapToLong(Arithmetic::ofReal)
                .toArray();
    }
}
