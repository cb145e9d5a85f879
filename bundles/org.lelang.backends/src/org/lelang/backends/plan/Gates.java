package org.lelang.backends.plan;

import java.util.Arrays;
import java.util.BitSet;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;

/** A circuit's gates as conjunctions of any number of literals: a gate that only one other reads becomes part of it. */
public final class Gates {
    private static final int[] NONE = {};

    private final Circuit circuit;
    private final int[] readers;
    private final int[][] operands;
    private final int[] level;
    private final IntList wires = new IntList();

    public Gates(Circuit circuit) {
        this.circuit = circuit;
        readers = circuit.readerCounts();
        operands = new int[circuit.size()][];
        Arrays.fill(operands, NONE);
        level = new int[circuit.size()];
        BitSet absorbed = new BitSet();
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            for (int literal : isWord(wire) ? NONE : new int[] {circuit.left(wire), circuit.right(wire)}) {
                if (isAbsorbed(literal)) {
                    absorbed.set(Literal.wire(literal));
                }
            }
        }
        for (int wire = absorbed.nextClearBit(circuit.firstGate());
                wire < circuit.size();
                wire = absorbed.nextClearBit(wire + 1)) {
            operands[wire] = isWord(wire) ? circuit.wordGate(wire).operands() : flatten(wire);
            for (int literal : operands[wire]) {
                level[wire] = Math.max(level[wire], level[Literal.wire(literal)] + 1);
            }
            wires.add(wire);
        }
    }

    public Circuit circuit() {
        return circuit;
    }

    /** The gates that are left, each after its operands. They keep their numbers in the circuit. */
    public int[] wires() {
        return wires.toArray();
    }

    /** Empty for an input or a register. */
    public int[] operands(int wire) {
        return operands[wire];
    }

    /** Two gates of one level never depend on each other within an instant. */
    public int level(int wire) {
        return level[wire];
    }

    public boolean isGate(int wire) {
        return wire >= circuit.firstGate();
    }

    /** Whether a gate is a word gate, and so no conjunction of its operands. */
    public boolean isWord(int wire) {
        return circuit.isWordGate(wire);
    }

    public boolean isRegister(int wire) {
        return wire >= circuit.registerWire(0) && !isGate(wire);
    }

    int readers(int wire) {
        return readers[wire];
    }

    public boolean isReadOnce(int wire) {
        return readers[wire] == 1;
    }

    /** The literal that a register's wire has in the next instant. */
    public int next(int registerWire) {
        return circuit.next(registerWire - circuit.registerWire(0));
    }

    private boolean isAbsorbed(int operand) {
        int wire = Literal.wire(operand);
        return !Literal.isNegated(operand) && isGate(wire) && !isWord(wire) && isReadOnce(wire);
    }

    private int[] flatten(int wire) {
        IntList leaves = new IntList();
        IntList pending = IntList.of(circuit.left(wire), circuit.right(wire));
        while (!pending.isEmpty()) {
            int literal = pending.pop();
            if (isAbsorbed(literal)) {
                pending.add(circuit.left(Literal.wire(literal)));
                pending.add(circuit.right(Literal.wire(literal)));
            } else {
                leaves.add(literal);
            }
        }
        int[] sorted = leaves.toArray();
        Arrays.sort(sorted);
        int distinct = 0;
        for (int literal : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != literal) {
                sorted[distinct++] = literal;
            }
        }
        return Arrays.copyOf(sorted, distinct);
    }
}
