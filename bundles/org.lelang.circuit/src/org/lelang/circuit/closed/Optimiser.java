package org.lelang.circuit.closed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
            result = coneOfInfluence(rebuild(result, RegisterClasses.of(result), allWires(result), true));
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
        CircuitBuilder result = new CircuitBuilder(circuit.signals());
        result.setInputPlaces(circuit.inputPlaces());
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
        List<ValueType> held = simplify
                ? RegisterRanges.of(circuit)
                : circuit.wordRegisters().stream().map(WordRegister::type).toList();
        for (int wire = kept.nextSetBit(circuit.firstGate()); wire >= 0; wire = kept.nextSetBit(wire + 1)) {
            if (circuit.isWordGate(wire)) {
                map[wire] = copyWord(circuit, circuit.wordGate(wire), held, result.words(), map);
                continue;
            }
            int left = Literal.map(circuit.left(wire), map);
            int right = Literal.map(circuit.right(wire), map);
            map[wire] = simplify ? TwoLevelRules.and(result, left, right) : result.and(left, right);
        }
        for (int register : registers.toArray()) {
            result.setNext(map[circuit.registerWire(register)], Literal.map(circuit.next(register), map));
        }
        for (WordRegister register : circuit.wordRegisters()) {
            if (kept.get(Literal.wire(register.literal()))) {
                result.words().setNext(Literal.map(register.literal(), map), Literal.map(register.next(), map));
            }
        }
        for (int output = 0; output < circuit.outputCount(); output++) {
            result.addOutput(
                    circuit.signals().outputs().get(output),
                    Literal.map(circuit.output(output), map),
                    Literal.map(circuit.outputValue(output), map));
        }
        circuit.checks().forEach(check -> result.addCheck(check.at(Literal.map(check.literal(), map))));
        return result.build();
    }

    private static int copyWord(Circuit circuit, WordGate gate, List<ValueType> held, WordBuilder words, int[] map) {
        if (gate instanceof WordGate.Register read) {
            WordRegister register = circuit.wordRegisters().get(read.register());
            return words.addRegister(held.get(read.register()), register.initial(), register.owner());
        }
        return words.copy(circuit, gate, map);
    }
}
