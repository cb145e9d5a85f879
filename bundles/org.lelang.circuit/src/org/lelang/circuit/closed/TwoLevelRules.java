package org.lelang.circuit.closed;

import org.lelang.circuit.netlist.Literal;

/**
 * Simplifies a conjunction by looking one gate into each operand, and never adds a gate (Brummayer and Biere, "Local
 * two-level and-inverter graph minimization without blowup", 2006). The rules hold for two values only, so they apply
 * after finalization.
 */
final class TwoLevelRules {
    private static final int NONE = -1;

    private TwoLevelRules() {}

    static int and(CircuitBuilder circuit, int a, int b) {
        int left = a;
        int right = b;
        while (true) {
            int simplerLeft = given(circuit, left, right);
            int simplerRight = given(circuit, right, simplerLeft);
            if (simplerLeft == left && simplerRight == right) {
                int resolved = resolve(circuit, left, right);
                return resolved == NONE ? circuit.and(left, right) : resolved;
            }
            left = simplerLeft;
            right = simplerRight;
        }
    }

    /** A literal of no later wire, which equals this one whenever the fact holds. */
    private static int given(CircuitBuilder circuit, int literal, int fact) {
        if (circuit.isGate(literal)) {
            for (int side = 0; side < 2; side++) {
                int operand = circuit.operand(literal, side);
                if (implies(circuit, fact, Literal.not(operand))) {
                    return Literal.negateIf(Literal.FALSE, Literal.isNegated(literal));
                }
                if (Literal.isNegated(literal) && implies(circuit, fact, operand)) {
                    return Literal.not(circuit.operand(literal, 1 - side));
                }
            }
        }
        return implies(circuit, fact, literal) ? Literal.TRUE : literal;
    }

    private static boolean implies(CircuitBuilder circuit, int fact, int literal) {
        return fact == literal
                || circuit.isGate(fact)
                        && !Literal.isNegated(fact)
                        && (circuit.operand(fact, 0) == literal || circuit.operand(fact, 1) == literal);
    }

    /** ¬(x ∧ y) ∧ ¬(x ∧ ¬y) = ¬x. */
    private static int resolve(CircuitBuilder circuit, int a, int b) {
        if (circuit.isGate(a) && circuit.isGate(b) && Literal.isNegated(a) && Literal.isNegated(b)) {
            for (int i = 0; i < 2; i++) {
                for (int j = 0; j < 2; j++) {
                    if (circuit.operand(a, i) == circuit.operand(b, j)
                            && circuit.operand(a, 1 - i) == Literal.not(circuit.operand(b, 1 - j))) {
                        return Literal.not(circuit.operand(a, i));
                    }
                }
            }
        }
        return NONE;
    }
}
