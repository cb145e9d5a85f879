package org.lelang.ide.server;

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
        return new Range(position(source, start), position(source, end));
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

    static List<TextEdit> edits(SourceText source, List<Edit> edits) {
        return Edit.sorted(edits).stream()
                .map(edit -> new TextEdit(range(source, edit.offset(), edit.end()), edit.text()))
                .toList();
    }
}
