package org.lelang.base;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Small pieces of English for messages. */
public final class Words {
    private static final int MOST_LISTED = 12;

    private Words() {}

    /** {@code A}, {@code A and B}, {@code A, B and C}; a long list is cut short. */
    public static String list(Collection<String> words) {
        List<String> all = List.copyOf(words);
        if (all.size() > MOST_LISTED) {
            return String.join(", ", all.subList(0, MOST_LISTED - 1)) + " and " + (all.size() - MOST_LISTED + 1)
                    + " more";
        }
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    /** {@code 1 gate}, {@code 2 gates}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The candidate that a mistyped word most likely stands for, if one is near enough. */
    public static Optional<String> nearest(String word, Iterable<String> candidates) {
        String lower = word.toLowerCase(Locale.ROOT);
        int best = Math.min(word.length() / 3, 3) + 1;
        Optional<String> nearest = Optional.empty();
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) < best && !candidate.equals(word)) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    nearest = Optional.of(candidate);
                }
            }
        }
        return nearest;
    }

    /** The end of a message that offers the nearest candidate, or else gives the advice. */
    public static String suggest(String word, Iterable<String> candidates, String advice) {
        return nearest(word, candidates)
                .map(name -> "; did you mean " + name + "?")
                .orElse(advice);
    }

    /** The edit distance in which swapping two neighbours counts once. */
    private static int distance(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        Arrays.setAll(rows[0], j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i - 1) % 3];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(Math.min(row[j - 1], above[j]) + 1, above[j - 1] + change);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
