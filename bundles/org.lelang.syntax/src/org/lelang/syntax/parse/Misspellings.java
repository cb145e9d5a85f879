package org.lelang.syntax.parse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.base.Words;
import org.lelang.syntax.grammar.Vocabulary;

/** Recognises what people write for LE by habit from Esterel or C, or by a slip, and gives the LE spelling. */
public final class Misspellings {
    private static final String COMMENT = "a comment starts with ';;' in LE";
    private static final Map<String, String> FOREIGN_WORDS = Map.of(
            "await", "LE spells 'await' as 'wait'",
            "signal", "LE declares a local signal as 'local S { ... }'",
            "then", "LE has no 'then': write 'present S { ... } else { ... }'",
            "each", "LE has no 'each': write 'loop { strong abort { ... >> halt } when delayed S }'");
    private static final List<String> KEYWORDS = Vocabulary.KEYWORDS;

    private Misspellings() {}

    /** Advice for a sign that the parser stopped at, given the token before it and the whole text. */
    static Optional<String> ofSign(Token before, Token token, String text) {
        int at = token.offset();
        if (Stream.of("%", "#", "//", "/*", "--").anyMatch(start -> text.startsWith(start, at))) {
            return Optional.of(COMMENT);
        }
        if (token.is("&") && at > 0 && text.charAt(at - 1) == '&') {
            return Optional.of("write 'and' to join two tests");
        }
        if (before.end() == at && before.kind() == Token.Kind.NUMBER && token.isName()) {
            return Optional.of(
                    token.text().matches("[eE]\\d*")
                            ? "a real has digits on both sides of its point, as in 1.0e5"
                            : "a name cannot start with a digit");
        }
        if (text.startsWith("=>", at) || text.startsWith("- >", at)) {
            return Optional.of("a transition's target follows '->', and a sequence is written with '>>'");
        }
        if (token.kind() != Token.Kind.OTHER) {
            return Optional.empty();
        }
        int character = text.codePointAt(at);
        return Optional.of(
                switch (character) {
                    case '!' -> "write 'not' to negate a test";
                    case '"' -> "this string needs its closing '\"' on the same line";
                    case '.' -> "a real has digits on both sides of its point, and a range reads 0..9";
                    default ->
                        Character.isLetter(character)
                                ? "'" + Character.toString(character)
                                        + "' cannot be part of a name: use ASCII letters, digits and '_'"
                                : describe(character) + " has no meaning in LE";
                });
    }

    /** Advice for a name that is surely a keyword in the wrong case, or another language's word. */
    static Optional<String> ofWord(Token token) {
        if (!token.isName() || KEYWORDS.contains(token.text()) || token.is("input", "output")) {
            return Optional.empty();
        }
        return Optional.ofNullable(FOREIGN_WORDS.get(token.text().toLowerCase(Locale.ROOT)))
                .or(() -> Stream.concat(KEYWORDS.stream().filter(keyword -> !keyword.equals("Run")), Stream.of("Run"))
                        .filter(token.text()::equalsIgnoreCase)
                        .findFirst()
                        .map(keyword -> wrongCase(keyword, token.text())));
    }

    /** The keywords that differ from a word in letter case alone. */
    static List<String> otherCases(Token token) {
        return KEYWORDS.stream()
                .filter(keyword -> keyword.equalsIgnoreCase(token.text()) && !keyword.equals(token.text()))
                .toList();
    }

    public static String wrongCase(String keyword, String written) {
        return "letter case matters: write '" + keyword + "', not '" + written + "'";
    }

    /** The keyword that a name is a likely slip for. */
    static Optional<String> nearestKeyword(Token token) {
        return token.isName()
                        && !KEYWORDS.contains(token.text())
                        && token.text().length() > 2
                ? Words.nearest(token.text(), KEYWORDS)
                : Optional.empty();
    }

    private static String describe(int character) {
        return character > ' ' && character < 0x7F
                ? "'" + Character.toString(character) + "'"
                : String.format(Locale.ROOT, "the character U+%04X", character);
    }
}
