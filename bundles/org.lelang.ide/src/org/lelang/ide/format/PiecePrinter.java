package org.lelang.ide.format;

import java.util.ArrayList;
import java.util.List;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.SourceIndex;
import org.lelang.syntax.parse.Token;

/** Prints the pieces as edits of the old text. Words that keep their order are not touched, so a caret stays put. */
final class PiecePrinter {
    private final SourceIndex file;
    private final String lineEnding;
    private final List<Edit> edits = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private int kept;
    private boolean started;

    PiecePrinter(SourceIndex file) {
        this.file = file;
        lineEnding = file.lineEnding();
    }

    List<Edit> print(List<Piece> pieces) {
        Piece before = null;
        for (Piece piece : pieces) {
            boolean endsPart = piece.closesBlock()
                    || piece.isBar() && piece.depth > 0
                    || piece.shape == Shape.PART && piece.isInAutomaton;
            for (Piece.Remark remark : piece.above) {
                startLine(remark.afterBlank(), piece.indent + (endsPart ? Formatter.INDENT : 0));
                comment(remark.comment());
            }
            if (before == null || piece.startsLine) {
                startLine(piece.afterBlank, piece.indent);
            } else if (piece.isSpacedFrom(before)) {
                pending.append(' ');
            }
            word(piece.text, piece.origin);
            if (piece.trailing != null) {
                pending.append(' ');
                comment(piece.trailing);
            }
            before = piece;
        }
        return edits;
    }

    private void startLine(boolean afterBlank, int indent) {
        if (started) {
            pending.append(lineEnding.repeat(afterBlank ? 2 : 1)).append(" ".repeat(indent));
        }
        started = true;
    }

    private void comment(Token comment) {
        word(comment.text().stripTrailing(), comment.offset());
    }

    private void word(String text, int origin) {
        if (origin < kept) {
            pending.append(text);
            return;
        }
        if (!file.text().substring(kept, origin).contentEquals(pending)) {
            edits.add(new Edit(kept, origin - kept, pending.toString()));
        }
        pending.setLength(0);
        kept = origin + text.length();
    }
}
