package org.lelang.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown table. A figure that is missing leaves its cell, and the ratios that need it, empty. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table(String... headings) {
        row(headings);
        rows.add(Collections.nCopies(headings.length, "---"));
    }

    void row(String... cells) {
        rows.add(List.of(cells));
    }

    /** To three digits, with k or M for large figures. */
    static String figure(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        double scale = value >= 1e6 ? 1e6 : value >= 1e4 ? 1e3 : 1;
        return BigDecimal.valueOf(value / scale)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                + (scale == 1e6 ? " M" : scale == 1e3 ? " k" : "");
    }

    static String ratio(double above, double below) {
        return Double.isFinite(above / below) ? figure(above / below) + "x" : "";
    }

    @Override
    public String toString() {
        return rows.stream().map(row -> "| " + String.join(" | ", row) + " |\n").collect(Collectors.joining());
    }
}
