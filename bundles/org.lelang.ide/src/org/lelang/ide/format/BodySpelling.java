package org.lelang.ide.format;

import java.util.List;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Place;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Word;
import org.lelang.ide.index.Zone;

/** Writes a module's body cleanly: words for Galaxy's signs, and every comma, semicolon and keyword in its place. */
final class BodySpelling {
    private final ModuleIndex module;
    private final List<Piece> old;
    private final PieceList out;

    /** Takes the pieces of the whole file. */
    BodySpelling(ModuleIndex module, List<Piece> old, PieceList out) {
        this.module = module;
        this.old = old;
        this.out = out;
    }

    /** Gives the body's first piece. */
    Piece write() {
        Word start = module.bodyStart().orElseThrow();
        int first = out.pieces().size();
        if (start.is("state")) {
            out.insert("automaton", Role.KEYWORD, Zone.STATES);
        }
        for (Word word :
                module.file().words().subList(start.number(), module.last().number() + 1)) {
            separate(word);
            Piece piece = old.get(word.number());
            if (isNeedless(word)) {
                out.drop(piece);
            } else {
                place(word, out.add(piece.spelled(spelling(word))));
            }
        }
        return HeaderSpelling.line(out.pieces().get(first), 0);
    }

    private void separate(Word word) {
        Role before = word.previous().role();
        boolean inList = word.role() == before && (before == Role.EMIT || before == Role.DECLARATION)
                || word.role() == Role.ACTUAL && before == Role.FORMAL;
        if (inList) {
            out.insert(",", Role.NONE, word.zone());
        } else if (before == Role.TARGET && !word.is(";") && !word.isKeyword("geometry")) {
            out.insert(";", Role.NONE, word.zone());
        }
        if (startsItem(word)
                && word.previous().is("transition", ":")
                && module.words().stream().noneMatch(other -> other.is("initial"))) {
            HeaderSpelling.line(out.insert("initial", Role.KEYWORD, Zone.TRANSITIONS), Formatter.INDENT);
            out.insert("->", Role.NONE, Zone.TRANSITIONS);
            out.insert(module.states().keySet().iterator().next(), Role.TARGET, Zone.TRANSITIONS);
            out.insert(";", Role.NONE, Zone.TRANSITIONS);
        }
    }

    private void place(Word word, Piece piece) {
        if (word.is("transition", "end")) {
            HeaderSpelling.line(piece, 0).afterBlank &= word.is("transition");
        } else if (word.is("state") || startsItem(word)) {
            HeaderSpelling.line(piece, Formatter.INDENT);
        }
    }

    /** Whether a transition, or the "end" after the last, starts here. */
    private static boolean startsItem(Word word) {
        Place before = word.previous().after();
        return (before == Place.TRANSITION || before == Place.AFTER_TARGET)
                && !word.is(":", ";")
                && !word.isKeyword("geometry");
    }

    private static boolean isNeedless(Word word) {
        if (word.is(":")) {
            return word.previous().is("state", "transition");
        }
        if (word.is(",")) {
            return word.next().is("]");
        }
        return word.role() == Role.GROUP
                && word.is("[", "]")
                && holdsWholeLabel(word.is("[") ? word : word.partner().orElseThrow());
    }

    /** After a state named "weak" or "strong" the brackets may be what tells it from the keyword. */
    private static boolean holdsWholeLabel(Word open) {
        return open.previous().after() == Place.LABEL
                && !open.previous().is("weak", "strong")
                && !open.partner().orElseThrow().next().is("and", "or", "&", "|");
    }

    private static String spelling(Word word) {
        return switch (word.text()) {
            case "&" -> "and";
            case "|" -> "or";
            case "~" -> "not";
            case "[" -> word.role() == Role.GROUP ? "(" : "[";
            case "]" -> word.role() == Role.GROUP ? ")" : "]";
            default -> word.text();
        };
    }
}
