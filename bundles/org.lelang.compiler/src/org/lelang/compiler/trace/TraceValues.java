package org.lelang.compiler.trace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;

/** Reads the values of a trace. They are numbers, however they are written: {@code 1}, {@code 1.0}, {@code 1e+0}. */
public final class TraceValues {
    /** A real's exact decimals take about a thousand characters, and reading takes time by the square. */
    private static final int LONGEST = 2_000;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,9})?");
    private static final Pattern HEXADECIMAL = Pattern.compile("[+-]?0x\\p{XDigit}+");

    private TraceValues() {}

    /** Nothing, if the text is no value of the type's kind. An integer may lie outside its range. */
    public static OptionalLong parse(String text, ValueType type) {
        if (type.isBool()) {
            return text.equals("true") || text.equals("false")
                    ? OptionalLong.of(Arithmetic.ofBool(text.equals("true")))
                    : OptionalLong.empty();
        }
        Optional<BigDecimal> number = number(text);
        if (number.isEmpty()) {
            return OptionalLong.empty();
        } else if (type.isReal()) {
            double real = Double.parseDouble(number.get().toString());
            return Double.isFinite(real) ? OptionalLong.of(Arithmetic.ofReal(real)) : OptionalLong.empty();
        }
        try {
            return OptionalLong.of(number.get().signum() == 0 ? 0 : number.get().longValueExact());
        } catch (ArithmeticException noInteger) {
            return OptionalLong.empty();
        }
    }

    /** What a value of the type looks like, such as "an integer from 0 to 9". */
    public static String describe(ValueType type) {
        return switch (type.kind()) {
            case BOOL -> "true or false";
            case INTEGER -> "an integer from " + type.low() + " to " + type.high();
            case REAL -> "a finite number";
        };
    }

    private static Optional<BigDecimal> number(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        } else if (HEXADECIMAL.matcher(text).matches()) {
            return Optional.of(new BigDecimal(new BigInteger(text.replace("0x", ""), 16)));
        }
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }
}
