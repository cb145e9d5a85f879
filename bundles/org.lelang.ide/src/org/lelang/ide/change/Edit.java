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

    /** The least edit that turns a range of a text into another text. */
    public static Edit least(String source, int from, int to, String wanted) {
        int most = Math.min(to - from, wanted.length());
        int head = 0;
        while (head < most && source.charAt(from + head) == wanted.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < most - head && source.charAt(to - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
            tail++;
        }
        return new Edit(from + head, to - from - head - tail, wanted.substring(head, wanted.length() - tail));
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

    /** Edits of the first text that do what two rounds of edits do. Takes the text between the rounds. */
    public static List<Edit> compose(Collection<Edit> first, String between, Collection<Edit> second) {
        // A range of the text between, and how much longer it was before the first round.
        record Span(Edit range, int shrunk, boolean isSecond) {}
        List<Span> spans = new ArrayList<>();
        int shift = 0;
        for (Edit edit : sorted(first)) {
            int shrunk = edit.length - edit.text.length();
            spans.add(new Span(new Edit(edit.offset - shift, edit.text.length(), ""), shrunk, false));
            shift += shrunk;
        }
        sorted(second).forEach(edit -> spans.add(new Span(edit, 0, true)));
        spans.sort(Comparator.comparingInt(span -> span.range.offset));

        List<Edit> composed = new ArrayList<>();
        shift = 0;
        for (int i = 0; i < spans.size(); ) {
            int start = spans.get(i).range.offset;
            int end = start;
            int shrunk = 0;
            List<Edit> inside = new ArrayList<>();
            for (; i < spans.size() && spans.get(i).range.offset <= end; i++) {
                Span span = spans.get(i);
                end = Math.max(end, span.range.end());
                shrunk += span.shrunk;
                if (span.isSecond) {
                    inside.add(new Edit(span.range.offset - start, span.range.length, span.range.text));
                }
            }
            composed.add(new Edit(start + shift, end - start + shrunk, apply(between.substring(start, end), inside)));
            shift += shrunk;
        }
        return composed;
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
