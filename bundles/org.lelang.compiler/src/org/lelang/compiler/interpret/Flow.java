package org.lelang.compiler.interpret;

import org.lelang.circuit.netlist.Xi;

/**
 * Control at some point of an instant.
 *
 * @param runs whether it surely (1), perhaps (⊥) or surely not (0) gets there
 * @param store what the variables hold if it does
 */
record Flow(Xi runs, Store store) {
    static final Flow NEVER = new Flow(Xi.ABSENT, Store.EMPTY);

    boolean isSure() {
        return runs == Xi.PRESENT;
    }

    boolean isPossible() {
        return runs != Xi.ABSENT;
    }

    Flow when(Xi holds) {
        return holds == Xi.PRESENT ? this : new Flow(runs.and(holds), store);
    }

    /** Where two ways meet, of which at most one is taken. */
    Flow or(Flow other) {
        if (!isPossible() || !other.isPossible()) {
            return isPossible() ? this : other;
        }
        return new Flow(runs.or(other.runs), store.either(other.store));
    }

    Flow with(Store changed) {
        return new Flow(runs, changed);
    }
}
