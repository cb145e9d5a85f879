package org.lelang.circuit.closed;

import org.lelang.circuit.netlist.Literal;

/**
 * Simplifies a conjunction by looking one gate into each operand, and never adds a gate (Brummayer and Biere, "Local
 * two-level and-inverter graph minimization without blowup", 2006). The rules hold for two values only, so they apply
 * after finalization.
 */
final class TwoLevelRules {
    private TwoLevelRules() {}

    static int and(CircuitBuilder circuit, int a, int b) {
        int left = a;
        int right = b;
        while (true) {
            int simplerLeft = given(circuit, left, right);
            int simplerRight = given(circuit, right, simplerLeft);
            if (simplerLeft == left && simplerRight == right) {
                return circuit.and(left, right);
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
}
