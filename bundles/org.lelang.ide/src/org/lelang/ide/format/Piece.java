package org.lelang.ide.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.syntax.grammar.LeGrammar;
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
    final Shape shape;
    final boolean isInAutomaton;
    final List<Remark> above = new ArrayList<>(0);

    /** Where the same word stood in the old text, or -1. */
    int origin = -1;

    @Nullable
    Token trailing;

    Gap gap = Gap.NEVER;
    boolean startsLine;
    boolean afterBlank;

    /** Whether it starts a branch of a "present" that has no braces. */
    boolean startsBareBranch;

    /** The column of a line that starts with it. */
    int indent;

    /** How many blocks are around it; a block's braces are outside it. */
    int depth;

    Piece(String text, Shape shape, boolean isInAutomaton) {
        this.text = text;
        this.shape = shape;
        this.isInAutomaton = isInAutomaton;
    }

    Piece onOwnLine(int column) {
        gap = Gap.ALWAYS;
        indent = column;
        return this;
    }

    boolean opensBlock() {
        return shape == Shape.BLOCK_OPEN;
    }

    boolean closesBlock() {
        return shape == Shape.BLOCK_CLOSE;
    }

    boolean isBar() {
        return shape == Shape.BAR;
    }

    /** Whether a space stands between the piece before and this one, on one line. */
    boolean isSpacedFrom(Piece before) {
        return shape.hasSpaceBefore() && before.shape.hasSpaceAfter();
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

    /** One for each word, in its clean spelling, and an empty one that takes the comments after the last. */
    static List<Piece> allOf(SourceIndex file) {
        List<Piece> pieces = new ArrayList<>();
        Deque<Token> comments = new ArrayDeque<>(file.comments());
        int lastLine = 0;
        for (int i = 0; i <= file.words().size(); i++) {
            Word word = i < file.words().size() ? file.words().get(i) : null;
            Piece piece = word == null ? new Piece("", Shape.WORD, false) : of(word);
            int offset = word == null ? file.text().length() : word.offset();
            piece.origin = word == null || word.is(piece.text) ? offset : -1;
            while (!comments.isEmpty() && comments.element().offset() < offset) {
                Token comment = comments.remove();
                int line = file.lineOf(comment.offset());
                if (line == lastLine) {
                    pieces.get(i - 1).trailing = comment;
                } else {
                    piece.above.add(new Remark(comment, line > lastLine + 1));
                }
                lastLine = line;
            }
            int line = file.lineOf(offset);
            piece.startsLine = line > lastLine;
            piece.afterBlank = line > lastLine + 1;
            lastLine = line;
            pieces.add(piece);
        }
        return pieces;
    }

    private static Piece of(Word word) {
        String text = word.keyword().map(LeGrammar::cleanSpelling).orElse(word.text());
        if (word.role() == Role.GROUP && word.is("[", "]")) {
            text = word.is("[") ? "(" : ")";
        }
        return new Piece(text, word.keyword().flatMap(Shape::of).orElse(Shape.WORD), word.isInAutomaton());
    }
}
