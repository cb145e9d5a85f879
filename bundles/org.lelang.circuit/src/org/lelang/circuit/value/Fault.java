package org.lelang.circuit.value;

import java.util.Locale;

/** What can go wrong in an instant: the three kinds of fault, then the two ways to break a contract. */
public enum Fault {
    OVERFLOW("the value does not fit, and the nearest one that does is taken"),
    DIVISION_BY_ZERO("the right side is 0, and the result is taken as 0"),
    CONFLICT("the signal is emitted with different values, and the greatest is taken"),
    ASSUMPTION("the assumption does not hold"),
    GUARANTEE("the guarantee does not hold");

    private final String explanation;

    Fault(String explanation) {
        this.explanation = explanation;
    }

    public boolean isContract() {
        return this == ASSUMPTION || this == GUARANTEE;
    }

    /** As users read it, such as {@code division-by-zero}. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String explanation() {
        return explanation;
    }
}
