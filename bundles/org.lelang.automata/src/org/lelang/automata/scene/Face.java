package org.lelang.automata.scene;

import java.util.List;

/**
 * The kinds of lettering. Their widths are Helvetica's, which Arial and Liberation Sans share, and are never asked of
 * the machine: so a file has one layout everywhere, with or without a display.
 */
public enum Face {
    NAME(14, true),
    LABEL(13, false),
    BADGE(10, true);

    /** The families to draw with, best first. */
    public static final List<String> FAMILIES = List.of("Helvetica", "Arial", "Liberation Sans");

    /** In hundredths of the size, for the characters from the space to the tilde. */
    private static final int[] WIDTHS = {
        28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28,
        58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94,
        67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50,
        28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58
    };

    private static final int BOLD_EXTRA = 5;

    private final int size;
    private final boolean bold;

    Face(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** In pixels. */
    public int size() {
        return size;
    }

    public boolean isBold() {
        return bold;
    }

    public double width(String text) {
        int hundredths = bold ? BOLD_EXTRA * text.length() : 0;
        for (char c : text.toCharArray()) {
            hundredths += c >= ' ' && c <= '~' ? WIDTHS[c - ' '] : 100;
        }
        return hundredths * size / 100.0;
    }
}
