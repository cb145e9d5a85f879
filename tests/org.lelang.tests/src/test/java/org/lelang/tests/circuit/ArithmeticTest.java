package org.lelang.tests.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

class ArithmeticTest {
    private static final long[] EDGES = LongStream.of(0, 1, 2, 3, 7, 1L << 31, 3_037_000_500L, 1L << 62, Long.MAX_VALUE)
            .flatMap(value -> LongStream.of(value, -value, ~value))
            .distinct()
            .sorted()
            .toArray();

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TO_REAL")
    void integersAreExactThenSaturate(Operator operator) {
        for (long a : EDGES) {
            for (long b : EDGES) {
                BigInteger exact = exact(operator, BigInteger.valueOf(a), BigInteger.valueOf(b));
                BigInteger fitted =
                        exact.min(BigInteger.valueOf(Long.MAX_VALUE)).max(BigInteger.valueOf(Long.MIN_VALUE));
                Optional<Fault> fault = operator.divides() && b == 0
                        ? Optional.of(Fault.DIVISION_BY_ZERO)
                        : Optional.of(Fault.OVERFLOW).filter(overflow -> !exact.equals(fitted));
                assertEquals(fitted.longValueExact(), Arithmetic.apply(operator, false, a, b), a + ", " + b);
                assertEquals(fault, Arithmetic.fault(operator, false, a, b), a + ", " + b);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MULTIPLY, 1e200, -1e200, -1.7976931348623157e308, overflow",
        "ADD, 1.7976931348623157e308, 1, 1.7976931348623157e308, none",
        "SUBTRACT, 1e308, -1e308, 1.7976931348623157e308, overflow",
        "DIVIDE, 0, 0, 0.0, division-by-zero",
        "DIVIDE, 1, 4.9e-324, 1.7976931348623157e308, overflow",
        "MULTIPLY, -1e-200, 1e-200, 0.0, none",
        "NEGATE, 0, 0, 0.0, none",
        "MIN, -2, -1, -2.0, none",
        "LESS, -2, -1, true, none",
        "ROUND, 2.5, 0, 3, none",
        "ROUND, -0.5, 0, -1, none",
        "ROUND, 0.49999999999999994, 0, 0, none",
        "ROUND, 4503599627370497, 0, 4503599627370497, none",
        "ROUND, -9223372036854775808, 0, -9223372036854775808, none",
        "ROUND, 9223372036854775808, 0, 9223372036854775807, overflow"
    })
    void realsStayFinite(Operator operator, double a, double b, String result, String fault) {
        long left = Arithmetic.ofReal(a);
        long right = Arithmetic.ofReal(b);
        ValueType type = Ranges.result(operator, ValueType.REAL, ValueType.REAL);
        assertEquals(result, type.format(Arithmetic.apply(operator, true, left, right)));
        assertEquals(
                fault,
                Arithmetic.fault(operator, true, left, right)
                        .map(Fault::spelling)
                        .orElse("none"));
    }

    @ParameterizedTest
    @EnumSource
    void rangesHoldEveryResultAndEveryFault(Operator operator) {
        long[] ends = {Long.MIN_VALUE, -(1L << 31), -7, -2, -1, 0, 1, 3, 1L << 62, Long.MAX_VALUE};
        List<ValueType> types = new ArrayList<>();
        for (long low : ends) {
            LongStream.of(ends).filter(high -> high >= low).forEach(high -> types.add(ValueType.range(low, high)));
        }
        for (ValueType a : types) {
            for (ValueType b : types) {
                ValueType result = Ranges.result(operator, a, b);
                boolean faults = false;
                for (long left : EDGES) {
                    for (long right : EDGES) {
                        assertTrue(result.contains(Arithmetic.apply(operator, false, a.fit(left), b.fit(right))));
                        faults |= Arithmetic.fault(operator, false, a.fit(left), b.fit(right))
                                .isPresent();
                    }
                }
                assertEquals(faults, Ranges.mayFault(operator, a, b), a + ", " + b);
            }
        }
    }

    @Test
    void aTypeHasTheFewestBits() {
        assertEquals(
                List.of(1, 1, 16, 1, 8, 9, 32, 64),
                List.of(
                        ValueType.BOOL.bits(),
                        ValueType.range(0, 0).bits(),
                        ValueType.range(1, 60_000).bits(),
                        ValueType.range(-1, 0).bits(),
                        ValueType.range(-128, -3).bits(),
                        ValueType.range(-40, 150).bits(),
                        ValueType.INT.bits(),
                        ValueType.WIDEST.bits()));
    }

    private static BigInteger exact(Operator operator, BigInteger a, BigInteger b) {
        int order = a.compareTo(b);
        return switch (operator) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> b.signum() == 0 ? b : a.divide(b);
            case MODULO ->
                b.signum() == 0
                        ? b
                        : b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
            case NEGATE -> a.negate();
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case ROUND, TO_REAL -> a;
            case EQUAL -> bit(order == 0);
            case NOT_EQUAL -> bit(order != 0);
            case LESS -> bit(order < 0);
            case LESS_OR_EQUAL -> bit(order <= 0);
            case GREATER -> bit(order > 0);
            case GREATER_OR_EQUAL -> bit(order >= 0);
        };
    }

    private static BigInteger bit(boolean truth) {
        return truth ? BigInteger.ONE : BigInteger.ZERO;
    }
}
