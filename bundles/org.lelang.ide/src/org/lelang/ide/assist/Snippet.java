package org.lelang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text to insert, with the parts that the user is to fill in.
 *
 * @param fields in the order of the text; those with the same text are filled in together
 * @param caret where the caret ends
 */
public record Snippet(String text, List<Field> fields, int caret) {
    private static final Pattern MARK = Pattern.compile("<(\\w+)>|\\$");

    /** A range of the snippet's text. */
    public record Field(int offset, String text) {}

    public static Snippet plain(String text) {
        return new Snippet(text, List.of(), text.length());
    }

    /** Reads a pattern in which {@code <name>} is a field and {@code $} the caret. */
    static Snippet parse(String pattern) {
        StringBuilder text = new StringBuilder();
        List<Field> fields = new ArrayList<>();
        int caret = -1;
        Matcher mark = MARK.matcher(pattern);
        while (mark.find()) {
            mark.appendReplacement(text, "");
            if (mark.group(1) == null) {
                caret = text.length();
            } else {
                fields.add(new Field(text.length(), mark.group(1)));
                text.append(mark.group(1));
            }
        }
        mark.appendTail(text);
        return new Snippet(text.toString(), fields, caret < 0 ? text.length() : caret);
    }
}
