package org.lelang.ide.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.lelang.ide.index.Word;

/** Replaces a range of a text. */
public record Edit(int offset, int length, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(offset, 0, text);
    }

    public static Edit delete(int offset, int end) {
        return new Edit(offset, end - offset, "");
    }

    public static Edit replace(Word word, String text) {
        return new Edit(word.offset(), word.text().length(), text);
    }

    public int end() {
        return offset + length;
    }

    /** In the order of the text; insertions at one offset keep their order, and come before a replacement there. */
    public static List<Edit> sorted(Collection<Edit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(Edit::offset).thenComparingInt(Edit::length))
                .toList();
    }

    /** Applies edits that do not overlap, and whose offsets are all those of the given text. */
    public static String apply(String text, Collection<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : sorted(edits)) {
            result.append(text, done, edit.offset).append(edit.text);
            done = edit.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    /** The edits that give the text back, once these have been applied to it. */
    public static List<Edit> inverse(String text, Collection<Edit> edits) {
        List<Edit> inverse = new ArrayList<>();
        int shift = 0;
        for (Edit edit : sorted(edits)) {
            inverse.add(new Edit(edit.offset + shift, edit.text.length(), text.substring(edit.offset, edit.end())));
            shift += edit.text.length() - edit.length;
        }
        return inverse;
    }
}
