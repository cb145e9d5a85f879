package org.lelang.ide.format;

import java.util.List;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.syntax.parse.SourceParser;

/** The one formatter. It keeps the meaning, every comment, and the file's kind of line ending. */
public final class Formatter {
    /** The spaces of one level. */
    public static final int INDENT = 2;

    private Formatter() {}

    /**
     * The edits that format a text; none if it is formatted already.
     *
     * @throws DiagnosticException with the first syntax error, if there is one
     */
    public static List<Edit> edits(SourceText source) {
        List<Diagnostic> errors = SourceParser.parse(source).errors();
        if (!errors.isEmpty()) {
            throw new DiagnosticException(errors.get(0));
        }
        SourceIndex file = SourceIndex.of(source);
        List<Piece> old = Piece.allOf(file);
        PieceList out = new PieceList();
        for (ModuleIndex module : file.modules()) {
            boolean hasSections = new HeaderSpelling(module, old, out).write();
            Piece body = new BodySpelling(module, old, out).write();
            if (hasSections) {
                body.setApart();
            }
        }
        HeaderSpelling.line(out.add(old.get(old.size() - 1)), 0).afterBlank = false;
        new LineBreaks(out.pieces()).decide();
        return new Printer(file).print(out.pieces());
    }

    /** The formatted text; it throws as {@link #edits} does. */
    public static String format(SourceText source) {
        return Edit.apply(source.text(), edits(source));
    }
}
