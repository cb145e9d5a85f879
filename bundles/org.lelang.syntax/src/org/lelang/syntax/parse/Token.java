package org.lelang.syntax.parse;

/** A word or sign of LE text. */
public record Token(Kind kind, String text, int offset) {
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
