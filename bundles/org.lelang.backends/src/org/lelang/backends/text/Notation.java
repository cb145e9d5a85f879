package org.lelang.backends.text;

/** How a target writes Boolean expressions. Negation binds tightest; mixed operators always get parentheses. */
public record Notation(String not, String and, String or, String no, String yes) {
    public String constant(boolean value) {
        return value ? yes : no;
    }
}
