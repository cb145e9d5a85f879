package org.lelang.ide.server;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.Word;

/** Between offsets and the protocol's positions, which count lines and UTF-16 units from 0. */
final class Positions {
    private Positions() {}

    /** A position past the end of its line, or of the text, stands for that end. */
    static int offset(SourceText source, Position position) {
        int line = Math.max(0, position.getLine()) + 1;
        if (line < 1 || line > source.lineCount()) {
            return source.text().length();
        }
        return source.lineStart(line)
                + Math.max(
                        0, Math.min(position.getCharacter(), source.line(line).length()));
    }

    static Position position(SourceText source, int offset) {
        Location at = source.locate(Math.min(offset, source.text().length()), 0);
        return new Position(at.line() - 1, at.column() - 1);
    }

    static Range range(SourceText source, int start, int end) {
        return new Range(position(source, before(source.text(), start)), position(source, after(source.text(), end)));
    }

    static Range range(Word word) {
        return range(word.module().file().source(), word.offset(), word.end());
    }

    /** For a place within one line of a text that need not be at hand. */
    static Range range(Location at) {
        return new Range(
                new Position(at.line() - 1, at.column() - 1),
                new Position(at.line() - 1, at.column() - 1 + at.length()));
    }

    /** An edit that ends within a character or a line ending takes in the rest of it, and any edit there. */
    static List<TextEdit> edits(SourceText source, List<Edit> edits) {
        String text = source.text();
        List<Edit> sorted = Edit.sorted(edits);
        List<TextEdit> result = new ArrayList<>();
        for (int i = 0; i < sorted.size(); ) {
            int start = before(text, sorted.get(i).offset());
            int end = start;
            StringBuilder replacement = new StringBuilder();
            do {
                Edit edit = sorted.get(i++);
                replacement.append(text, end, edit.offset()).append(edit.text());
                end = edit.end();
            } while (i < sorted.size() && sorted.get(i).offset() < after(text, end));
            replacement.append(text, end, after(text, end));
            result.add(new TextEdit(range(source, start, end), replacement.toString()));
        }
        return result;
    }

    /**
     * The text after a client's edit. A client may replace half of a surrogate pair by another half; but an edit that
     * would leave a half alone is moved to before the character.
     */
    static String changed(SourceText source, Range range, String replacement) {
        String text = source.text();
        int start = offset(source, range.getStart());
        int end = Math.max(start, offset(source, range.getEnd()));
        String exact = text.substring(0, start) + replacement + text.substring(end);
        if ((!splits(text, start) || splits(exact, start))
                && (!splits(text, end) || splits(exact, start + replacement.length()))) {
            return exact;
        }
        return text.substring(0, before(text, start)) + replacement + text.substring(before(text, end));
    }

    private static int before(String text, int offset) {
        return splits(text, offset) ? offset - 1 : offset;
    }

    private static int after(String text, int offset) {
        return splits(text, offset) ? offset + 1 : offset;
    }

    /** Whether an offset lies within a surrogate pair or a CR LF. */
    private static boolean splits(String text, int offset) {
        return offset > 0
                && offset < text.length()
                && (Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
                        || text.startsWith("\r\n", offset - 1));
    }
}
