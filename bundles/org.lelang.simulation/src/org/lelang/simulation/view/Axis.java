package org.lelang.simulation.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;

/** The scale of a plot: two round numbers that hold all the values in view, within their type. */
public record Axis(ValueType type, double low, double high) {
    /** A range this narrow is shown whole. */
    private static final int NARROW = 16;

    /** Takes the values to show, of which there may be none. */
    public static Axis around(ValueType type, LongStream values) {
        double least = type.isReal() ? -Double.MAX_VALUE : type.low();
        double most = type.isReal() ? Double.MAX_VALUE : type.high();
        if (most - least <= NARROW) {
            return new Axis(type, least, most);
        }
        DoubleSummaryStatistics seen =
                values.mapToDouble(value -> number(type, value)).summaryStatistics();
        double zero = number(type, type.defaultValue());
        double low = seen.getCount() == 0 ? zero : seen.getMin();
        double high = seen.getCount() == 0 ? zero : seen.getMax();
        if (low == high) {
            low = Math.min(low, zero);
            high = Math.max(high, zero);
        }
        if (low == high) {
            return high < most ? new Axis(type, low, low + 1) : new Axis(type, high - 1, high);
        }
        BigDecimal from = BigDecimal.valueOf(low);
        BigDecimal to = BigDecimal.valueOf(high);
        BigDecimal width = to.subtract(from);
        int decimals = width.scale() - width.precision() + 1;
        return new Axis(
                type,
                Math.max(least, from.setScale(decimals, RoundingMode.FLOOR).doubleValue()),
                Math.min(most, to.setScale(decimals, RoundingMode.CEILING).doubleValue()));
    }

    /** From 0 at the low end to 1 at the high one. */
    public double fraction(long value) {
        // Halves, since the width of all the reals is not one.
        double width = high / 2 - low / 2;
        return width == 0 ? 0.5 : (number(type, value) / 2 - low / 2) / width;
    }

    public String lowLabel() {
        return label(low);
    }

    public String highLabel() {
        return label(high);
    }

    private String label(double end) {
        if (type.isBool()) {
            return type.format((long) end);
        }
        return Brief.of(BigDecimal.valueOf(end).stripTrailingZeros().toPlainString());
    }

    private static double number(ValueType type, long value) {
        return type.isReal() ? Arithmetic.real(value) : value;
    }
}
