package org.lelang.ide.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides where lines start. The author's breaks stay where a break reads well. A block with a break in it has its
 * braces, and its "||", on lines of their own. Long lines are broken at their outermost joints. These steps are
 * repeated until they change nothing, which is why a second pass changes nothing.
 */
final class LineBreaks {
    private static final int WIDTH = 120;

    /** However deep a line is indented, it may be this long. */
    private static final int LEAST_WIDTH = 60;

    /** The places where a long line may be broken, the best first. */
    private enum Joint {
        PARALLEL,
        SEQUENCE,
        BLOCK,
        GEOMETRY,
        ACTION,
        LIST,
        NONE
    }

    /** A block, or a module's body. */
    private static final class Box {
        final List<Integer> bars = new ArrayList<>(0);
        int open;
        boolean hasBreak;
    }

    private final List<Piece> pieces;

    LineBreaks(List<Piece> pieces) {
        this.pieces = pieces;
    }

    void decide() {
        int depth = 0;
        for (int i = 1; i < pieces.size(); i++) {
            Piece before = pieces.get(i - 1);
            Piece piece = pieces.get(i);
            depth += (before.opensBlock() ? 1 : 0) - (piece.closesBlock() ? 1 : 0);
            piece.depth = depth;
            if (piece.gap != Piece.Gap.ALWAYS) {
                piece.gap = mayBreak(before, piece) ? Piece.Gap.FREE : Piece.Gap.NEVER;
                piece.indent = depth * Formatter.INDENT + extraIndent(before, piece);
            }
            piece.startsLine =
                    piece.gap == Piece.Gap.ALWAYS || piece.gap == Piece.Gap.FREE && piece.startsLine || hasComment(i);
            piece.afterBlank &= piece.startsLine && !piece.closesBlock();
            if (before.opensBlock() || before.isBar() || piece.isBar()) {
                piece.setBlankAtTop(false);
            }
        }
        do {
            openBoxes();
        } while (breakLongLines());
    }

    private boolean hasComment(int i) {
        return pieces.get(i - 1).trailing != null || !pieces.get(i).above.isEmpty();
    }

    private static boolean mayBreak(Piece before, Piece piece) {
        if (piece.opensBlock()) {
            return startsStatement(before);
        }
        return joint(before, piece) != Joint.NONE
                || piece.closesBlock()
                || piece.shape == Shape.ELSE
                || before.isBar()
                || before.shape == Shape.CONNECTIVE
                || piece.startsBareBranch;
    }

    /** Whether a statement of a list, or the first of a block, comes after a piece. */
    private static boolean startsStatement(Piece before) {
        return before.shape == Shape.SEQUENCE || before.isBar() || before.opensBlock();
    }

    private static int extraIndent(Piece before, Piece piece) {
        if (piece.isBar()) {
            return piece.depth > 0 ? -Formatter.INDENT : 0;
        }
        if (startsStatement(before)
                || piece.opensBlock()
                || piece.closesBlock()
                || piece.shape == Shape.ELSE
                || piece.shape == Shape.WHEN) {
            return 0;
        }
        if (piece.startsBareBranch) {
            return Formatter.INDENT;
        }
        return (piece.isInAutomaton ? 3 : 2) * Formatter.INDENT;
    }

    private static Joint joint(Piece before, Piece piece) {
        if (piece.isBar()) {
            return Joint.PARALLEL;
        }
        if (before.shape == Shape.SEQUENCE) {
            return Joint.SEQUENCE;
        }
        if (before.opensBlock()) {
            return Joint.BLOCK;
        }
        if (piece.shape == Shape.GEOMETRY) {
            return Joint.GEOMETRY;
        }
        if (piece.shape == Shape.CLAUSE) {
            return Joint.ACTION;
        }
        boolean inList = before.shape == Shape.COMMA || before.shape == Shape.CLOSE && piece.shape == Shape.POINT;
        return inList || piece.shape == Shape.CONNECTIVE ? Joint.LIST : Joint.NONE;
    }

    private void openBoxes() {
        Deque<Box> boxes = new ArrayDeque<>(List.of(new Box()));
        for (int i = 1; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            Box box = boxes.element();
            if (piece.closesBlock()) {
                boxes.pop();
                Piece first = pieces.get(box.open + 1);
                boolean open = box.hasBreak || first.startsLine || piece.startsLine;
                first.startsLine = open;
                piece.startsLine = open;
                breakBars(box);
                boxes.element().hasBreak |= open;
            } else if (piece.gap == Piece.Gap.ALWAYS) {
                breakBars(boxes.pop());
                boxes.push(new Box());
            } else if (piece.shape == Shape.ELSE && pieces.get(i - 1).closesBlock() && pieces.get(i - 1).startsLine) {
                piece.startsLine = hasComment(i);
                piece.afterBlank &= piece.startsLine;
            } else {
                box.hasBreak |= piece.startsLine && !pieces.get(i - 1).opensBlock();
            }
            if (piece.isBar()) {
                box.bars.add(i);
            } else if (piece.opensBlock()) {
                boxes.push(new Box());
                boxes.element().open = i;
            }
        }
    }

    private void breakBars(Box box) {
        if (box.hasBreak) {
            for (int bar : box.bars) {
                pieces.get(bar).startsLine = true;
                pieces.get(bar + 1).startsLine = true;
            }
        }
    }

    private boolean breakLongLines() {
        boolean broke = false;
        int start = 0;
        for (int end = 1; end < pieces.size(); end++) {
            if (pieces.get(end).startsLine) {
                broke |= !fits(start, end) && breakLine(start, end);
                start = end;
            }
        }
        return broke;
    }

    private boolean fits(int start, int end) {
        int room = Math.max(WIDTH - pieces.get(start).indent, LEAST_WIDTH);
        for (int i = start; i < end && room >= 0; i++) {
            room -= pieces.get(i).text.length() + (i > start && pieces.get(i).isSpacedFrom(pieces.get(i - 1)) ? 1 : 0);
        }
        return room >= 0;
    }

    /** Breaks at all the outermost blocks or bars; at the other joints, only where the next part would not fit. */
    private boolean breakLine(int start, int end) {
        int best = IntStream.range(start + 1, end).map(this::rank).min().orElse(Integer.MAX_VALUE);
        if (best == Integer.MAX_VALUE) {
            return false;
        }
        int[] joints =
                IntStream.range(start + 1, end).filter(i -> rank(i) == best).toArray();
        Joint kind = joint(pieces.get(joints[0] - 1), pieces.get(joints[0]));
        int line = start;
        for (int j = 0; j < joints.length; j++) {
            int next = j + 1 < joints.length ? joints[j + 1] : end;
            if (kind == Joint.PARALLEL || kind == Joint.BLOCK || !fits(line, next)) {
                line = joints[j];
                pieces.get(line).startsLine = true;
            }
        }
        return true;
    }

    private int rank(int i) {
        Joint joint = joint(pieces.get(i - 1), pieces.get(i));
        int depth = joint == Joint.BLOCK ? pieces.get(i - 1).depth : pieces.get(i).depth;
        return joint == Joint.NONE ? Integer.MAX_VALUE : depth * Joint.NONE.ordinal() + joint.ordinal();
    }
}
