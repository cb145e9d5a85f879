package org.lelang.circuit.closed;

import java.util.OptionalInt;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** The operations that need no gate, since the ranges of their operands show the result. */
final class WordRules {
    private static final ValueType ZERO = ValueType.range(0, 0);
    private static final ValueType ONE = ValueType.range(1, 1);

    private WordRules() {}

    /** An operand or a constant bit that always equals the result. */
    static OptionalInt simpler(Operator operator, int left, ValueType a, int right, ValueType b) {
        boolean same = left == right;
        boolean atMost = same || a.isInteger() && a.high() <= b.low();
        boolean atLeast = same || a.isInteger() && a.low() >= b.high();
        boolean below = a.isInteger() && a.high() < b.low();
        boolean above = a.isInteger() && a.low() > b.high();
        return switch (operator) {
            case ADD -> first(b.equals(ZERO), left, a.equals(ZERO), right);
            case SUBTRACT -> only(b.equals(ZERO), left);
            case MULTIPLY -> first(b.equals(ONE), left, a.equals(ONE), right);
            case DIVIDE -> only(b.equals(ONE), left);
            case MODULO -> only(a.low() >= 0 && below, left);
            case ABS -> only(a.isInteger() && a.low() >= 0, left);
            case MIN -> first(atMost, left, atLeast, right);
            case MAX -> first(atLeast, left, atMost, right);
            case ROUND -> only(a.isInteger(), left);
            case TO_REAL -> only(a.isReal(), left);
            case EQUAL -> first(same, Literal.TRUE, below || above, Literal.FALSE);
            case LESS -> first(below, Literal.TRUE, atLeast, Literal.FALSE);
            default -> OptionalInt.empty();
        };
    }

    private static OptionalInt only(boolean holds, int literal) {
        return holds ? OptionalInt.of(literal) : OptionalInt.empty();
    }

    private static OptionalInt first(boolean holds, int literal, boolean otherHolds, int other) {
        return holds ? OptionalInt.of(literal) : only(otherHolds, other);
    }
}
