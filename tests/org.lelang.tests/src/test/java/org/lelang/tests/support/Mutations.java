package org.lelang.tests.support;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Seeded damage to a text. For a longer run than the tests', set the system property {@code le.fuzz}. */
public final class Mutations {
    public static final int ROUNDS = Integer.getInteger("le.fuzz", 600);

    private static final Pattern PIECE = Pattern.compile("\\d+|[A-Za-z_]+|>>|\\|\\||->|=>|\\S|\\n");
    private static final List<String> ODDITIES = List.of(
            "0",
            "1",
            "7",
            "-1",
            "99999999999",
            "",
            " ",
            "\n",
            "\"",
            "%",
            "\\",
            "é",
            "\u0001",
            "\uD83D\uDE00",
            "{",
            ";");

    private Mutations() {}

    /** Drops, doubles or replaces one to three words or signs, or cuts the text. */
    public static String mutate(String text, Random random) {
        String result = text;
        for (int i = random.nextInt(8) == 0 ? 3 : 1; i > 0; i--) {
            result = once(result, random);
        }
        return result;
    }

    private static String once(String text, Random random) {
        List<java.util.regex.MatchResult> pieces = PIECE.matcher(text).results().toList();
        if (pieces.isEmpty()) {
            return text;
        }
        var piece = pieces.get(random.nextInt(pieces.size()));
        String other = pieces.get(random.nextInt(pieces.size())).group();
        String before = text.substring(0, piece.start());
        String after = text.substring(piece.end());
        return switch (random.nextInt(12)) {
            case 0 -> before;
            case 1, 2, 3 -> before + after;
            case 4, 5 -> before + other + " " + piece.group() + after;
            case 6, 7, 8 -> before + other + after;
            default -> before + ODDITIES.get(random.nextInt(ODDITIES.size())) + after;
        };
    }
}
