package org.lelang.ide.format;

import java.util.List;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.SourceIndex;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.syntax.print.LeText;

/** The one formatter. It keeps the meaning, every comment, and the file's kind of line ending. */
public final class Formatter {
    /** The spaces of one level. */
    public static final int INDENT = LeText.INDENT.length();

    private Formatter() {}

    /**
     * The edits that format a text; none if it is formatted already.
     *
     * @throws DiagnosticException with the first syntax error, if there is one
     */
    public static List<Edit> edits(SourceIndex file) {
        List<Diagnostic> errors = file.parsed().errors();
        if (!errors.isEmpty()) {
            throw new DiagnosticException(errors.get(0));
        }

        List<Piece> old = Piece.allOf(file);
        PieceList out = new PieceList();
        file.modules().forEach(module -> new Respelling(module, old, out).write());
        out.add(old.get(old.size() - 1)).onOwnLine(0).afterBlank = false;
        new LineBreaks(out.pieces()).decide();
        return new PiecePrinter(file).print(out.pieces());
    }

    /** The same for a text that has no index yet. */
    public static List<Edit> edits(SourceText source) {
        return edits(SourceIndex.of(SourceParser.parse(source)));
    }

    /** The formatted text; it throws as {@link #edits} does. */
    public static String format(SourceText source) {
        return Edit.apply(source.text(), edits(source));
    }
}
