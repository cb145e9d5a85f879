package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.List;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/** Builds a circuit with the interface, registers, words and checks of another. Its conjunctions are the caller's. */
public final class CircuitCopy {
    private final Circuit circuit;
    private final CircuitBuilder result;
    private final int[] map;
    private final IntList registers = new IntList();
    private final List<WordRegister> wordRegisters = new ArrayList<>();

    public CircuitCopy(Circuit circuit) {
        this.circuit = circuit;
        result = new CircuitBuilder(circuit.signals());
        result.setInputPlaces(circuit.inputPlaces());
        map = new int[circuit.size()];
        for (int input = 0; input < circuit.inputCount(); input++) {
            map[circuit.inputWire(input)] = result.input(input);
        }
    }

    public CircuitBuilder builder() {
        return result;
    }

    /** The copy of a literal of the original. */
    public int of(int literal) {
        return Literal.map(literal, map);
    }

    /** Says which literal of the copy stands for a wire of the original. */
    public void set(int wire, int literal) {
        map[wire] = literal;
    }

    public void copyRegister(int register) {
        map[circuit.registerWire(register)] = result.addRegister(circuit.initial(register), circuit.owner(register));
        registers.add(register);
    }

    /** Copies a word gate whose operands are set. If it reads a register, that gets this type. */
    public void copyWord(int wire, ValueType held) {
        WordGate gate = circuit.wordGate(wire);
        if (gate instanceof WordGate.Register read) {
            WordRegister register = circuit.wordRegisters().get(read.register());
            map[wire] = result.words().addRegister(held, register.initial(), register.owner());
            wordRegisters.add(register);
        } else {
            map[wire] = result.words().copy(circuit, gate, map);
        }
    }

    public Circuit build() {
        for (int register : registers.toArray()) {
            result.setNext(map[circuit.registerWire(register)], of(circuit.next(register)));
        }
        wordRegisters.forEach(register -> result.words().setNext(of(register.literal()), of(register.next())));
        for (int output = 0; output < circuit.outputCount(); output++) {
            result.addOutput(
                    circuit.signals().outputs().get(output),
                    of(circuit.output(output)),
                    of(circuit.outputValue(output)));
        }
        circuit.checks().forEach(check -> result.addCheck(check.at(of(check.literal()))));
        return result.build();
    }
}
