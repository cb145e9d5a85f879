package org.lelang.ide.format;

import java.util.ArrayList;
import java.util.List;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.parse.Tokens;

/** The pieces of the new text. Whatever is added or dropped, each comment stays, and stays in its order. */
final class PieceList {
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Piece.Remark> carried = new ArrayList<>();
    private boolean carriesBreak;

    List<Piece> pieces() {
        return pieces;
    }

    Piece last() {
        return pieces.get(pieces.size() - 1);
    }

    Piece add(Piece piece) {
        if (piece.shape.endsItsLine()) {
            pullUp(piece);
        } else {
            piece.above.addAll(0, carried);
            piece.startsLine |= carriesBreak;
            carried.clear();
            carriesBreak = false;
        }
        pieces.add(piece);
        return piece;
    }

    /** Adds a word that the old text lacks. The comments that wait for a word are not about it. */
    Piece insert(String text) {
        Piece piece = new Piece(text, Shape.ofAny(text).orElse(Shape.WORD), last().isInAutomaton);
        if (piece.shape.endsItsLine()) {
            pullUp(piece);
        }
        pieces.add(piece);
        return piece;
    }

    /** Adds a line that the printer wrote. */
    void insertLine(String line, int column) {
        int first = pieces.size();
        Tokens.code(line).stream()
                .map(Token::text)
                .filter(text -> !text.isEmpty())
                .forEach(this::insert);
        pieces.get(first).onOwnLine(column);
    }

    void drop(Piece piece) {
        carried.addAll(piece.above);
        Token trailing = piece.trailing;
        if (trailing != null && carried.isEmpty() && last().trailing == null) {
            last().trailing = trailing;
        } else if (trailing != null) {
            carried.add(new Piece.Remark(trailing, false));
        }
    }

    /** A separator ends the line of what it follows, so the break and the comments before it go after it. */
    private void pullUp(Piece separator) {
        drop(separator);
        separator.above.clear();
        separator.trailing = last().trailing;
        last().trailing = null;
        carriesBreak |= separator.startsLine;
        separator.startsLine = false;
        separator.afterBlank = false;
    }
}
