package org.lelang.automata.edit;

import java.util.List;
import org.lelang.ide.change.Edit;

/** The lines of a text, as far as adding to it in its own manner needs them. */
record TextLines(String text) {
    /** The first line ending of the text. */
    String ending() {
        int end = end(0);
        return end == text.length() ? "\n" : text.substring(end, next(end));
    }

    int start(int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Where the line ends, before its ending. */
    int end(int offset) {
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Where the next line starts. */
    int next(int offset) {
        int end = end(offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    int skipBlanks(int offset) {
        int end = offset;
        while (end < text.length() && isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    int skipBlanksBack(int offset) {
        int start = offset;
        while (start > 0 && isBlank(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    String indent(int offset) {
        return text.substring(start(offset), skipBlanks(start(offset)));
    }

    boolean startsLine(int offset) {
        return skipBlanksBack(offset) == start(offset);
    }

    /** Whether at most a comment follows on the line. */
    boolean endsLine(int offset) {
        int next = skipBlanks(offset);
        return next == end(offset) || text.startsWith(";;", next);
    }

    /** Where the comment lines right above the line of an offset start; that line's start if there are none. */
    int commentsAbove(int offset) {
        int start = start(offset);
        while (start > 0) {
            int above = start(start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
            if (!text.startsWith(";;", skipBlanks(above))) {
                break;
            }
            start = above;
        }
        return start;
    }

    /** Adds statements after the token that ends at an offset: on lines of their own, if that token ends its line. */
    Edit addAfter(int offset, String indent, List<String> statements) {
        boolean ownLines = endsLine(offset);
        String separator = ownLines ? ending() + indent : " ";
        String added = separator + String.join(separator, statements);
        return ownLines ? new Edit(end(offset), 0, added) : new Edit(offset, 0, added);
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
