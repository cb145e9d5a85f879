package org.lelang.syntax.parse;

import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.TokenTypes;

/**
 * A word or sign of LE text.
 *
 * @param type the number that the parser knows it by
 */
public record Token(Kind kind, String text, int offset, int type) {
    private static final int MODULE =
            TokenTypes.of(LeGrammar.rules().getLeModuleAccess().getModuleKeyword_0());

    public enum Kind {
        /** An identifier, or one of the words that are keywords only in some places. */
        NAME,
        /** A reserved word. */
        KEYWORD,
        SIGN,
        NUMBER,
        STRING,
        COMMENT,
        /** A character that LE has no use for, or a string that is never closed. */
        OTHER,
        /** The empty token after the last. */
        END_OF_FILE
    }

    /** One that the grammar needs and the text lacks. */
    static Token missing(int type, int offset) {
        return new Token(Kind.OTHER, "", offset, type);
    }

    Token as(int otherType) {
        return new Token(kind, text, offset, otherType);
    }

    boolean opensModule() {
        return type == MODULE;
    }

    public int end() {
        return offset + text.length();
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean is(String... spellings) {
        for (String spelling : spellings) {
            if (text.equals(spelling)) {
                return true;
            }
        }
        return false;
    }
}
