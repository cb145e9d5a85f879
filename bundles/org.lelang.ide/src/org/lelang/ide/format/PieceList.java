package org.lelang.ide.format;

import java.util.ArrayList;
import java.util.List;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Zone;
import org.lelang.syntax.parse.Token;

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
        if (piece.is(">>", ",", ";", ":")) {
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
    Piece insert(String text, Role role, Zone zone) {
        Piece piece = new Piece(text, role, zone);
        if (piece.is(",", ";", ":")) {
            pullUp(piece);
        }
        pieces.add(piece);
        return piece;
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
