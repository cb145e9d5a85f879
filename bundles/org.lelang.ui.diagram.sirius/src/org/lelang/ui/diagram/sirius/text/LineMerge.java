package org.lelang.ui.diagram.sirius.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.lelang.ide.change.Edit;

/** Compares and joins versions of a text, line by line, with Eclipse's differencer. */
public final class LineMerge {
    private record Lines(List<String> all) implements IRangeComparator {
        static Lines of(String text) {
            return new Lines(text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)|(?<=\r)(?!\n)")));
        }

        String text(int from, int to) {
            return String.join("", all.subList(from, to));
        }

        @Override
        public int getRangeCount() {
            return all.size();
        }

        @Override
        public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
            return all.get(index).equals(((Lines) other).all.get(otherIndex));
        }

        @Override
        public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
            return false;
        }
    }

    private LineMerge() {}

    /** The edits from one text to another. They leave the rest alone, and with it the markers and carets in it. */
    public static List<Edit> edits(String from, String to) {
        Lines old = Lines.of(from);
        Lines wanted = Lines.of(to);
        List<Edit> edits = new ArrayList<>();
        int offset = 0;
        for (RangeDifference range : RangeDifferencer.findRanges(old, wanted)) {
            int end = offset + old.text(range.leftStart(), range.leftEnd()).length();
            if (range.kind() != RangeDifference.NOCHANGE) {
                edits.add(Edit.least(from, offset, end, wanted.text(range.rightStart(), range.rightEnd())));
            }
            offset = end;
        }
        return edits;
    }

    /** A text with the changes of both; absent if they change the same lines, or lines next to each other. */
    public static Optional<String> merge(String base, String mine, String theirs) {
        if (mine.equals(base) || mine.equals(theirs)) {
            return Optional.of(theirs);
        }
        if (theirs.equals(base)) {
            return Optional.of(mine);
        }
        Lines left = Lines.of(mine);
        Lines right = Lines.of(theirs);
        StringBuilder merged = new StringBuilder();
        for (RangeDifference range : RangeDifferencer.findRanges(Lines.of(base), left, right)) {
            if (range.kind() == RangeDifference.CONFLICT) {
                return Optional.empty();
            }
            merged.append(
                    range.kind() == RangeDifference.RIGHT
                            ? right.text(range.rightStart(), range.rightEnd())
                            : left.text(range.leftStart(), range.leftEnd()));
        }
        return Optional.of(merged.toString());
    }
}
