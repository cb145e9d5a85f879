package org.lelang.verify.problem;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.netlist.Literal;

/** What the wires of a circuit read. */
public final class Fanin {
    private static final int[] NOTHING = {};

    private Fanin() {}

    /** The literals that a wire reads in the same instant. */
    public static int[] operands(Circuit circuit, int wire) {
        if (circuit.isWordGate(wire)) {
            return circuit.wordGate(wire).operands();
        }
        return wire >= circuit.firstGate() ? new int[] {circuit.left(wire), circuit.right(wire)} : NOTHING;
    }

    /** The literal of the next value, if the wire is a register of either sort. */
    public static OptionalInt next(Circuit circuit, int wire) {
        if (circuit.isWordGate(wire) && circuit.wordGate(wire) instanceof WordGate.Register read) {
            return OptionalInt.of(circuit.wordRegisters().get(read.register()).next());
        }
        return wire >= circuit.registerWire(0) && wire < circuit.firstGate()
                ? OptionalInt.of(circuit.next(wire - circuit.registerWire(0)))
                : OptionalInt.empty();
    }

    /**
     * The wires that some literals depend on, now or later: first those of the same instant, then those of the one
     * before, and so on. It holds the wires where it stops, and nothing from behind them.
     */
    public static int[] cone(Circuit circuit, int[] literals, IntPredicate stops) {
        BitSet seen = new BitSet();
        seen.set(0);
        IntList cone = new IntList();
        IntList roots = IntList.of(literals);
        IntList pending = new IntList();
        for (int root = 0; root < roots.size(); root++) {
            pending.add(roots.get(root));
            while (!pending.isEmpty()) {
                int wire = Literal.wire(pending.pop());
                if (seen.get(wire)) {
                    continue;
                }
                seen.set(wire);
                cone.add(wire);
                if (!stops.test(wire)) {
                    next(circuit, wire).ifPresent(roots::add);
                    for (int operand : operands(circuit, wire)) {
                        pending.add(operand);
                    }
                }
            }
        }
        return cone.toArray();
    }
}
