package org.lelang.circuit.closed;

import java.util.BitSet;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;

/** Runs a closed circuit. */
public final class Machine implements Reactor {
    private final Circuit circuit;
    private final int[] operands;
    /** By literal, so that a negation costs nothing. */
    private final boolean[] values;

    private final boolean[] state;

    public Machine(Circuit circuit) {
        this.circuit = circuit;
        operands = new int[2 * circuit.gateCount()];
        for (int gate = 0; gate < circuit.gateCount(); gate++) {
            operands[2 * gate] = circuit.left(circuit.firstGate() + gate);
            operands[2 * gate + 1] = circuit.right(circuit.firstGate() + gate);
        }
        values = new boolean[2 * circuit.size()];
        values[Literal.TRUE] = true;
        state = new boolean[circuit.registerCount()];
        reset();
    }

    @Override
    public ModuleInterface signals() {
        return circuit.signals();
    }

    @Override
    public BitSet react(BitSet inputs) {
        for (int input = 0; input < circuit.inputCount(); input++) {
            set(Literal.of(circuit.inputWire(input)), inputs.get(input));
        }
        for (int register = 0; register < state.length; register++) {
            set(Literal.of(circuit.registerWire(register)), state[register]);
        }
        int firstGate = Literal.of(circuit.firstGate());
        for (int i = 0; i < operands.length; i += 2) {
            set(firstGate + i, values[operands[i]] & values[operands[i + 1]]);
        }
        for (int register = 0; register < state.length; register++) {
            state[register] = values[circuit.next(register)];
        }
        BitSet outputs = new BitSet(circuit.outputCount());
        for (int output = 0; output < circuit.outputCount(); output++) {
            if (values[circuit.output(output)]) {
                outputs.set(output);
            }
        }
        return outputs;
    }

    @Override
    public void reset() {
        for (int register = 0; register < state.length; register++) {
            state[register] = circuit.initial(register);
        }
    }

    /** The value that a literal had in the last instant. */
    public boolean value(int literal) {
        return values[literal];
    }

    /** The registers as the next instant will read them. */
    public BitSet state() {
        BitSet copy = new BitSet(state.length);
        for (int register = 0; register < state.length; register++) {
            copy.set(register, state[register]);
        }
        return copy;
    }

    public void restore(BitSet registers) {
        for (int register = 0; register < state.length; register++) {
            state[register] = registers.get(register);
        }
    }

    private void set(int literal, boolean value) {
        values[literal] = value;
        values[literal + 1] = !value;
    }
}
