package org.lelang.circuit.netlist;

import java.util.BitSet;

/**
 * A system of ξ equations: each wire is the conjunction or the disjunction of its operands, which are {@link Literal}s.
 * A disjunction with no operand is false until something drives it, so ports, inputs and registers are such wires, and
 * linking only ever adds operands. The equations may have cycles.
 */
public final class Netlist {
    private final BitSet conjunctions;
    private final Edges operands;

    Netlist(BitSet conjunctions, Edges operands) {
        this.conjunctions = conjunctions;
        this.operands = operands;
    }

    public int size() {
        return operands.size();
    }

    public boolean isConjunction(int wire) {
        return conjunctions.get(wire);
    }

    public int operandCount(int wire) {
        return operands.count(wire);
    }

    public int operand(int wire, int index) {
        return operands.get(wire, index);
    }

    /** For each wire, the literals that it reads. */
    public Edges operands() {
        return operands;
    }

    /** For each wire, the wires that read it, as literals that are negated if they read it negated. */
    public Edges readers() {
        return operands.reversed();
    }
}
