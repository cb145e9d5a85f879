package org.lelang.ide.index;

import java.util.Optional;
import java.util.regex.Pattern;
import org.lelang.syntax.grammar.Vocabulary;

/** What a name may be. */
public final class Names {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");

    private Names() {}

    public static boolean isLegal(String name) {
        return fault(name).isEmpty();
    }

    /** Why a text is no name, in words for the user. */
    public static Optional<String> fault(String name) {
        if (!NAME.matcher(name).matches()) {
            return Optional.of("A name is made of ASCII letters, digits and '_', and does not start with a digit.");
        }
        return Vocabulary.RESERVED.contains(name) ? Optional.of("'" + name + "' is a keyword.") : Optional.empty();
    }

    /** Where the letters, digits and underscores that end at an offset start. */
    public static int startOf(CharSequence text, int offset) {
        int start = offset;
        while (start > 0 && isPart(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean isPart(char character) {
        return character == '_' || character < 0x80 && Character.isLetterOrDigit(character);
    }
}
