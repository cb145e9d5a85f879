package org.lelang.simulation.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Shortens numbers for a narrow place, where cutting them off would hide their size. */
public final class Brief {
    private static final int MOST_CHARACTERS = 8;
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(\\.\\d+)?(e-?\\d+)?");

    private Brief() {}

    /** The text with each long number rounded, and marked with ≈ if that changed it. */
    public static String of(String text) {
        return NUMBER.matcher(text).replaceAll(number -> shorten(number.group()));
    }

    private static String shorten(String number) {
        BigDecimal exact = new BigDecimal(number);
        String text = number;
        for (int digits = MOST_CHARACTERS; digits > 0 && text.length() > MOST_CHARACTERS; digits--) {
            BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            String mark = rounded.compareTo(exact) == 0 ? "" : "≈";
            String plain = mark + rounded.toPlainString();
            text = plain.length() <= MOST_CHARACTERS
                    ? plain
                    : mark + rounded.toString().replace("E+", "e").replace('E', 'e');
        }
        return text;
    }
}
