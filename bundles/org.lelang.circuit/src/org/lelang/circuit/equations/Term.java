package org.lelang.circuit.equations;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A value as an expression.
 *
 * @param isAtom whether it needs no brackets as an operand
 * @param def when it is known
 * @param reads the indexes of the unknowns that its text names
 */
record Term(String text, boolean isAtom, Formula def, Set<Integer> reads) {
    static Term constant(String text) {
        return new Term(text, !text.startsWith("-"), Formula.TRUE, Set.of());
    }

    static Term of(String text, boolean isAtom, Formula def, Term... parts) {
        Set<Integer> reads = new HashSet<>();
        Stream.of(parts).forEach(part -> reads.addAll(part.reads));
        return new Term(text, isAtom, def, reads);
    }

    String bracketed() {
        return isAtom ? text : "(" + text + ")";
    }
}
