package org.lelang.ide.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.ide.index.Zone;
import org.lelang.syntax.parse.Token;

/** A word of the formatted text, with the comments that go with it. */
final class Piece {
    /** A comment on a line of its own. */
    record Remark(Token comment, boolean afterBlank) {}

    /** Whether a line starts at a piece. */
    enum Gap {
        NEVER,
        /** If the author broke the line there, or it is too long. */
        FREE,
        ALWAYS
    }

    final String text;
    final Role role;
    final Zone zone;
    final List<Remark> above = new ArrayList<>(0);

    /** Where the same word stood in the old text, or -1. */
    int origin = -1;

    @Nullable
    Token trailing;

    Gap gap = Gap.NEVER;
    boolean startsLine;
    boolean afterBlank;

    /** The column of a line that starts with it. */
    int indent;

    /** How many blocks are around it; a block's braces are outside it. */
    int depth;

    Piece(String text, Role role, Zone zone) {
        this.text = text;
        this.role = role;
        this.zone = zone;
    }

    /** The same place and comments, for another spelling. */
    Piece spelled(String spelling) {
        if (spelling.equals(text)) {
            return this;
        }
        Piece other = new Piece(spelling, role, zone);
        other.above.addAll(above);
        other.trailing = trailing;
        other.startsLine = startsLine;
        other.afterBlank = afterBlank;
        return other;
    }

    boolean is(String... spellings) {
        return Arrays.asList(spellings).contains(text);
    }

    boolean opensBlock() {
        return role == Role.BLOCK && is("{");
    }

    boolean closesBlock() {
        return role == Role.BLOCK && is("}");
    }

    /** Whether a space stands between the piece before and this one, on one line. */
    boolean isSpacedFrom(Piece before) {
        return !is(",", ";", ":", "\\", "[", "]", ">")
                && !before.is("[", "\\", "<")
                && !(before.is(",") && role == Role.NONE)
                && !(before.role == Role.GROUP && before.is("(", "{"))
                && !(role == Role.GROUP && is(")", "}"));
    }

    /** Asks for an empty line before it and its comments, unless there is one among them. */
    void setApart() {
        if (!afterBlank && above.stream().noneMatch(Remark::afterBlank)) {
            setBlankAtTop(true);
        }
    }

    void setBlankAtTop(boolean blank) {
        if (above.isEmpty()) {
            afterBlank = blank;
        } else {
            above.set(0, new Remark(above.get(0).comment(), blank));
        }
    }

    /** One for each word, and an empty one that takes the comments after the last. */
    static List<Piece> allOf(SourceIndex file) {
        List<Piece> pieces = new ArrayList<>();
        Deque<Token> comments = new ArrayDeque<>(file.comments());
        int lastLine = 0;
        for (int i = 0; i <= file.words().size(); i++) {
            Word word = i < file.words().size() ? file.words().get(i) : null;
            Piece piece = word == null
                    ? new Piece("", Role.NONE, Zone.HEADER)
                    : new Piece(word.text(), word.role(), word.zone());
            piece.origin = word == null ? file.text().length() : word.offset();
            while (!comments.isEmpty() && comments.element().offset() < piece.origin) {
                Token comment = comments.remove();
                int line = file.lineOf(comment.offset());
                if (line == lastLine) {
                    pieces.get(i - 1).trailing = comment;
                } else {
                    piece.above.add(new Remark(comment, line > lastLine + 1));
                }
                lastLine = line;
            }
            int line = file.lineOf(piece.origin);
            piece.startsLine = line > lastLine;
            piece.afterBlank = line > lastLine + 1;
            lastLine = line;
            pieces.add(piece);
        }
        return pieces;
    }
}
