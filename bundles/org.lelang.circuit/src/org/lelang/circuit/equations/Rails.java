package org.lelang.circuit.equations;

import java.util.stream.IntStream;

/** A ξ value as two formulas: when it is known to be 1, and when it is known to be 0. */
record Rails(Formula one, Formula zero) {
    static final Rails FALSE = new Rails(Formula.FALSE, Formula.TRUE);

    static Rails decode(Formula def, Formula val) {
        return new Rails(def.and(val), def.and(val.not()));
    }

    Formula def() {
        return one.or(zero);
    }

    Rails negateIf(boolean condition) {
        return condition ? new Rails(zero, one) : this;
    }

    Rails or(Rails other) {
        return new Rails(one.or(other.one), zero.and(other.zero));
    }

    IntStream variables() {
        return IntStream.concat(one.variables(), zero.variables()).distinct();
    }
}
