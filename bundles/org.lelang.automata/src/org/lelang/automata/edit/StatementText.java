package org.lelang.automata.edit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.SpecReader;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.base.Location;
import org.lelang.ide.change.Edit;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.parse.Tokens;

/**
 * Respells one state or transition part by part. A token that stays keeps the space before it, and every comment
 * between tokens stays, also where the tokens around it go.
 */
final class StatementText {
    /** A token, with the space and the comments before it. */
    private record Piece(String gap, String text) {
        boolean hasComment() {
            return gap.contains(";;");
        }
    }

    private final String source;
    private final Location location;
    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private boolean afterComment;
    private int next;

    private StatementText(String source, Element element, EObject model) {
        this.source = source;
        location = element.location();
        int end = location.offset();
        for (ILeafNode leaf : SpecReader.leaves(model)) {
            pieces.add(
                    new Piece(pieces.isEmpty() ? " " : source.substring(end, leaf.getTotalOffset()), leaf.getText()));
            end = leaf.getTotalEndOffset();
        }
    }

    static Edit respell(String source, ChartState state, StateSpec wanted) {
        StatementText text = new StatementText(source, state, state.model().orElseThrow());
        text.keep(text.pieces.get(1).text().equals(":") ? 2 : 1);
        for (int i = 0; i < wanted.parts().size(); i++) {
            text.replace(count(state.spec().parts().get(i)), wanted.parts().get(i));
        }
        return text.finish(true);
    }

    static Edit respell(String source, ChartTransition transition, TransitionSpec wanted) {
        StatementText text = new StatementText(source, transition, transition.model());
        int testPart = 3;
        for (int i = 0; i < wanted.parts().size(); i++) {
            int old = count(transition.spec().parts().get(i));
            String part = wanted.parts().get(i);
            if (i == testPart && SpecReader.isBracketed(transition.model().getTrigger())) {
                text.replace(old + 2, part.isEmpty() ? "" : "[" + part + "]");
            } else {
                text.replace(old, part);
            }
        }
        return text.finish(wanted.target().isEmpty() || !wanted.geometry().isEmpty());
    }

    /** What is left of a statement that is deleted: its comments, each with its line ending. */
    static String comments(String source, Element element, EObject model) {
        StatementText text = new StatementText(source, element, model);
        text.replace(text.pieces.size(), "");
        return text.out.toString();
    }

    /** The tokens of a part, so that two spellings of it can be compared. */
    static List<String> words(String part) {
        return split(part).stream().map(Piece::text).toList();
    }

    private static int count(String part) {
        return split(part).size();
    }

    private static List<Piece> split(String part) {
        List<Piece> split = new ArrayList<>();
        int end = 0;
        for (Token token : Tokens.code(part)) {
            if (token.kind() != Token.Kind.END_OF_FILE) {
                split.add(new Piece(split.isEmpty() ? " " : part.substring(end, token.offset()), token.text()));
                end = token.end();
            }
        }
        return split;
    }

    private void keep(int count) {
        for (int i = 0; i < count; i++) {
            write(pieces.get(next++));
        }
    }

    /** Replaces the next tokens, leaving those that the old and the new part start and end with. */
    private void replace(int count, String part) {
        List<Piece> old = pieces.subList(next, next + count);
        List<Piece> wanted = split(part);
        next += count;
        int most = Math.min(count, wanted.size());
        int head = 0;
        while (head < most && old.get(head).text().equals(wanted.get(head).text())) {
            write(old.get(head++));
        }
        int tail = 0;
        while (tail < most - head
                && old.get(count - 1 - tail)
                        .text()
                        .equals(wanted.get(wanted.size() - 1 - tail).text())) {
            tail++;
        }
        for (Piece gone : old.subList(head, count - tail)) {
            if (gone.hasComment()) {
                write(new Piece(gone.gap(), ""));
            }
        }
        for (int i = head; i < wanted.size(); i++) {
            int fromEnd = wanted.size() - i;
            Piece piece = wanted.get(i);
            if (fromEnd < tail || fromEnd == tail && old.get(count - tail).hasComment()) {
                write(old.get(count - fromEnd));
            } else if (i == head && head < count - tail && keepsGap(old, wanted, head)) {
                write(new Piece(old.get(head).gap(), piece.text()));
            } else {
                write(piece);
            }
        }
    }

    /** The space before a part, or before a token that is swapped for another, aligns it with other lines. */
    private static boolean keepsGap(List<Piece> old, List<Piece> wanted, int index) {
        return !old.get(index).hasComment() && (index == 0 || old.size() == wanted.size());
    }

    private void write(Piece piece) {
        if (piece.hasComment()) {
            out.append(out.isEmpty() || afterComment ? piece.gap().stripLeading() : piece.gap());
        } else if (!out.isEmpty() && !afterComment) {
            boolean glued = piece.gap().isEmpty()
                    && isWord(out.charAt(out.length() - 1))
                    && isWord(piece.text().charAt(0));
            out.append(glued ? " " : piece.gap());
        }
        out.append(piece.text());
        afterComment = piece.text().isEmpty();
    }

    private Edit finish(boolean needsSemicolon) {
        if (next < pieces.size()) {
            keep(1);
        } else if (needsSemicolon) {
            // Right before a comment, it would read as the start of that comment.
            out.append(source.startsWith(";", location.end()) ? "; " : ";");
        }
        char before = source.charAt(location.offset() - 1);
        if (before == ';' && out.charAt(0) == ';' || isWord(before) && isWord(out.charAt(0))) {
            out.insert(0, ' ');
        }
        return Edit.least(source, location.offset(), location.end(), out.toString());
    }

    private static boolean isWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }
}
