package org.lelang.circuit.closed;

import java.util.Arrays;
import java.util.BitSet;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Literal;

/**
 * Shrinks a circuit without changing any output: constants, shared gates, dead logic, constant and duplicate registers.
 */
public final class Optimiser {
    /** Simpler gates show more equal registers, and the reverse; later rounds find little. */
    private static final int MOST_ROUNDS = 3;

    private Optimiser() {}

    public static Circuit optimise(Circuit circuit) {
        Circuit result = coneOfInfluence(circuit);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int before = result.size();
            result = coneOfInfluence(rebuild(result, RegisterClasses.of(result), allWires(result), true));
            if (result.size() == before) {
                break;
            }
        }
        return result;
    }

    /** Keeps only the gates and registers that an output depends on, now or in a later instant, and every input. */
    public static Circuit coneOfInfluence(Circuit circuit) {
        BitSet live = new BitSet(circuit.size());
        IntList pending = new IntList();
        for (int output = 0; output < circuit.outputCount(); output++) {
            pending.add(circuit.output(output));
        }
        while (!pending.isEmpty()) {
            int wire = Literal.wire(pending.pop());
            if (live.get(wire)) {
                continue;
            }
            live.set(wire);
            if (wire >= circuit.firstGate()) {
                pending.add(circuit.left(wire));
                pending.add(circuit.right(wire));
            } else if (wire >= circuit.registerWire(0)) {
                pending.add(circuit.next(wire - circuit.registerWire(0)));
            }
        }
        int[] themselves = new int[circuit.registerCount()];
        Arrays.setAll(themselves, register -> Literal.of(circuit.registerWire(register)));
        return rebuild(circuit, themselves, live, false);
    }

    private static BitSet allWires(Circuit circuit) {
        BitSet all = new BitSet();
        all.set(0, circuit.size());
        return all;
    }

    /** Copies the kept wires, each register replaced by its literal in {@code standIns}. */
    private static Circuit rebuild(Circuit circuit, int[] standIns, BitSet kept, boolean simplify) {
        CircuitBuilder result =
                new CircuitBuilder(circuit.signals().name(), circuit.signals().inputs());
        int[] map = new int[circuit.size()];
        for (int input = 0; input < circuit.inputCount(); input++) {
            map[circuit.inputWire(input)] = result.input(input);
        }
        IntList registers = new IntList();
        for (int register = 0; register < circuit.registerCount(); register++) {
            int wire = circuit.registerWire(register);
            if (standIns[register] != Literal.of(wire)) {
                map[wire] = Literal.map(standIns[register], map);
            } else if (kept.get(wire)) {
                map[wire] = result.addRegister(circuit.initial(register), circuit.owner(register));
                registers.add(register);
            }
        }
        for (int wire = kept.nextSetBit(circuit.firstGate()); wire >= 0; wire = kept.nextSetBit(wire + 1)) {
            int left = Literal.map(circuit.left(wire), map);
            int right = Literal.map(circuit.right(wire), map);
            map[wire] = simplify ? TwoLevelRules.and(result, left, right) : result.and(left, right);
        }
        for (int register : registers.toArray()) {
            result.setNext(map[circuit.registerWire(register)], Literal.map(circuit.next(register), map));
        }
        for (int output = 0; output < circuit.outputCount(); output++) {
            result.addOutput(circuit.signals().outputs().get(output), Literal.map(circuit.output(output), map));
        }
        return result.build();
    }
}
