package org.lelang.circuit.closed;

import java.util.Arrays;
import java.util.List;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * Narrows word registers to what they can come to hold, such as a count whose {@code Param} is now known. Each range
 * starts as the initial value and grows until the next values fit; an end that keeps moving goes to the declared one.
 */
final class RegisterRanges {
    private static final int PATIENT_ROUNDS = 3;
    private static final int MOST_ROUNDS = 12;

    private RegisterRanges() {}

    /** For each word register, a type within its own that holds its value in every instant. */
    static List<ValueType> of(Circuit circuit) {
        List<WordRegister> registers = circuit.wordRegisters();
        ValueType[] held = registers.stream()
                .map(register -> register.type().only(register.initial()))
                .toArray(ValueType[]::new);
        for (int round = 0; round < MOST_ROUNDS && held.length > 0; round++) {
            ValueType[] types = types(circuit, held);
            boolean stable = true;
            for (int i = 0; i < held.length; i++) {
                ValueType declared = registers.get(i).type();
                ValueType grown =
                        held[i].hull(types[Literal.wire(registers.get(i).next())]);
                if (!grown.equals(held[i])) {
                    stable = false;
                    held[i] = round < PATIENT_ROUNDS
                            ? grown
                            : ValueType.range(
                                    grown.low() < held[i].low() ? declared.low() : grown.low(),
                                    grown.high() > held[i].high() ? declared.high() : grown.high());
                }
            }
            if (stable) {
                return Arrays.asList(held);
            }
        }
        return registers.stream().map(WordRegister::type).toList();
    }

    private static ValueType[] types(Circuit circuit, ValueType[] held) {
        ValueType[] types = new ValueType[circuit.size()];
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            if (!circuit.isWordGate(wire)) {
                continue;
            }
            WordGate gate = circuit.wordGate(wire);
            if (gate instanceof WordGate.Register read) {
                types[wire] = held[read.register()];
            } else if (gate instanceof WordGate.Select select) {
                types[wire] = types[Literal.wire(select.then())].hull(types[Literal.wire(select.otherwise())]);
            } else if (gate instanceof WordGate.Apply apply) {
                types[wire] = Ranges.result(
                        apply.operator(), types[Literal.wire(apply.left())], types[Literal.wire(apply.right())]);
            } else {
                types[wire] = gate.type();
            }
        }
        return types;
    }
}
