package org.lelang.compiler.translate;

import org.lelang.circuit.netlist.Literal;

/**
 * What resuming a statement gives, as literals.
 *
 * @param ends it ends in this instant
 * @param active control rested in it; this depends on registers alone, so it is never ⊥
 */
record Resumed(int ends, int active) {
    static final Resumed NEVER = new Resumed(Literal.FALSE, Literal.FALSE);
}
