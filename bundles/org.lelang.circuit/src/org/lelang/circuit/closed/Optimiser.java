package org.lelang.circuit.closed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * Shrinks a circuit without changing any output or check: constants, shared gates, dead logic, constant and duplicate
 * registers, and the ranges of words.
 */
public final class Optimiser {
    /** Simpler gates show more equal registers, and the reverse; later rounds find little. */
    private static final int MOST_ROUNDS = 3;

    private Optimiser() {}

    public static Circuit optimise(Circuit circuit) {
        Circuit result = coneOfInfluence(circuit);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int before = result.size();
            int[] standIns = IntStream.concat(
                            IntStream.range(0, result.registerWire(0)).map(Literal::of),
                            IntStream.of(RegisterClasses.of(result)))
                    .toArray();
            result = coneOfInfluence(rebuild(result, standIns, allWires(result), true));
            if (result.size() == before) {
                break;
            }
        }
        return result;
    }

    /** Keeps only the gates and registers that a result depends on, now or in a later instant, and every input. */
    public static Circuit coneOfInfluence(Circuit circuit) {
        BitSet live = new BitSet(circuit.size());
        IntList pending = IntList.of(circuit.results());
        while (!pending.isEmpty()) {
            int wire = Literal.wire(pending.pop());
            if (live.get(wire)) {
                continue;
            }
            live.set(wire);
            if (circuit.isWordGate(wire)) {
                WordGate gate = circuit.wordGate(wire);
                Arrays.stream(gate.operands()).forEach(pending::add);
                if (gate instanceof WordGate.Register read) {
                    pending.add(circuit.wordRegisters().get(read.register()).next());
                }
            } else if (wire >= circuit.firstGate()) {
                pending.add(circuit.left(wire));
                pending.add(circuit.right(wire));
            } else if (wire >= circuit.registerWire(0)) {
                pending.add(circuit.next(wire - circuit.registerWire(0)));
            }
        }
        return rebuild(circuit, new int[0], live, false);
    }

    private static BitSet allWires(Circuit circuit) {
        BitSet all = new BitSet();
        all.set(0, circuit.size());
        return all;
    }

    /** Replaces each bit by its stand-in: a literal of no later wire that has its value in every instant. */
    public static Circuit substitute(Circuit circuit, int[] standIns) {
        return coneOfInfluence(rebuild(circuit, standIns, allWires(circuit), false));
    }

    /** Copies the kept wires. Those for which {@code standIns} has an entry give way to it. */
    private static Circuit rebuild(Circuit circuit, int[] standIns, BitSet kept, boolean simplify) {
        CircuitCopy copy = new CircuitCopy(circuit);
        List<ValueType> held = simplify
                ? RegisterRanges.of(circuit)
                : circuit.wordRegisters().stream().map(WordRegister::type).toList();
        for (int wire = kept.nextSetBit(circuit.registerWire(0)); wire >= 0; wire = kept.nextSetBit(wire + 1)) {
            if (wire < standIns.length && standIns[wire] != Literal.of(wire)) {
                copy.set(wire, copy.of(standIns[wire]));
            } else if (wire < circuit.firstGate()) {
                copy.copyRegister(wire - circuit.registerWire(0));
            } else if (circuit.isWordGate(wire)) {
                WordGate gate = circuit.wordGate(wire);
                copy.copyWord(wire, gate instanceof WordGate.Register read ? held.get(read.register()) : gate.type());
            } else {
                int left = copy.of(circuit.left(wire));
                int right = copy.of(circuit.right(wire));
                copy.set(
                        wire,
                        simplify
                                ? TwoLevelRules.and(copy.builder(), left, right)
                                : copy.builder().and(left, right));
            }
        }
        return copy.build();
    }
}
