package org.lelang.automata.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks a label into lines where its expressions come apart most easily. */
final class Wrapping {
    private static final int LINE_COST = 6;
    private static final int DEPTH_COST = 10;
    private static final int NO_SPACE_COST = 3;
    private static final int OVERFLOW_COST = 1000;
    private static final int NEVER = -1;

    private static final Pattern LOOSE = Pattern.compile("or\\b|\\|");
    private static final Pattern FIRM = Pattern.compile("and\\b|&");
    private static final Pattern COMPARISON = Pattern.compile("[<>=!]");
    private static final Pattern ARITHMETIC = Pattern.compile("mod\\b|[-+*/]");
    /** What must not end a line. */
    private static final Pattern PREFIX = Pattern.compile("(?:^(?:run|/)|\\b(?:not|and|or)|[-+*/<>=!:~&|?\\\\])$");

    private Wrapping() {}

    /** Only a word that is wider than a line sticks out. */
    static List<String> lines(String text, double width) {
        if (Face.LABEL.width(text) <= width) {
            return text.isEmpty() ? List.of() : List.of(text);
        }
        int[] breaks = breakCosts(text);
        double[] least = new double[text.length() + 1];
        int[] from = new int[text.length() + 1];
        for (int end = 1; end <= text.length(); end++) {
            least[end] = Double.POSITIVE_INFINITY;
            boolean fits = true;
            for (int start = end - 1; start >= 0 && fits && breaks[end] != NEVER; start--) {
                if (breaks[start] != NEVER) {
                    double share = Face.LABEL.width(text.substring(start, end).strip()) / width;
                    fits = share <= 1;
                    double cost =
                            least[start] + breaks[start] + LINE_COST + (fits ? share * share : OVERFLOW_COST * share);
                    if (cost < least[end]) {
                        least[end] = cost;
                        from[end] = start;
                    }
                }
            }
        }
        Deque<String> lines = new ArrayDeque<>();
        for (int end = text.length(); end > 0; end = from[end]) {
            lines.addFirst(text.substring(from[end], end).strip());
        }
        return List.copyOf(lines);
    }

    /** What it costs to start a line at each offset. */
    private static int[] breakCosts(String text) {
        int[] costs = new int[text.length() + 1];
        int depth = 0;
        for (int i = 1; i < text.length(); i++) {
            char last = text.charAt(i - 1);
            depth += ("([{".indexOf(last) >= 0 ? 1 : 0) - (")]}".indexOf(last) >= 0 ? 1 : 0);
            int cost = text.charAt(i) == ' '
                    ? NEVER
                    : cost(text.substring(Math.max(0, i - 8), i), text.substring(i, Math.min(text.length(), i + 8)));
            costs[i] = cost == NEVER ? NEVER : cost + DEPTH_COST * depth + (last == ' ' ? 0 : NO_SPACE_COST);
        }
        return costs;
    }

    private static int cost(String spaced, String after) {
        String before = spaced.stripTrailing();
        boolean atWord = !before.equals(spaced) || !Character.isLetterOrDigit(after.charAt(0));
        if (before.endsWith(",") || spaced.endsWith(" times ")) {
            return 0;
        }
        if (before.endsWith(":=")) {
            return 3;
        }
        if (PREFIX.matcher(before).find()) {
            return NEVER;
        }
        List<Pattern> operators = List.of(LOOSE, FIRM, COMPARISON, ARITHMETIC);
        for (int rank = 0; rank < operators.size() && atWord; rank++) {
            if (operators.get(rank).matcher(after).lookingAt()) {
                return 2 * rank;
            }
        }
        if (before.endsWith("(")) {
            return 4;
        }
        return before.equals(spaced) && !before.endsWith("[") || after.startsWith(":=") ? NEVER : 8;
    }
}
