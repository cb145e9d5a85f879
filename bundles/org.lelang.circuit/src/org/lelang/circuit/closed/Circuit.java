package org.lelang.circuit.closed;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;

/**
 * A closed, sorted Boolean circuit: an and-inverter graph with registers. Wire 0 is false; then come the inputs, the
 * registers, and the gates, each after its two operands. Operands, outputs and next states are {@link Literal}s.
 */
public final class Circuit {
    private final ModuleInterface signals;
    private final int inputCount;
    private final BitSet initial;
    private final List<Optional<Instance>> owners;
    private final int[] next;
    private final int[] operands;
    private final int[] outputs;

    Circuit(
            ModuleInterface signals,
            BitSet initial,
            List<Optional<Instance>> owners,
            int[] next,
            int[] operands,
            int[] outputs) {
        this.signals = signals;
        inputCount = signals.inputs().size();
        this.initial = initial;
        this.owners = owners;
        this.next = next;
        this.operands = operands;
        this.outputs = outputs;
    }

    public ModuleInterface signals() {
        return signals;
    }

    public int inputCount() {
        return inputCount;
    }

    public int outputCount() {
        return outputs.length;
    }

    public int registerCount() {
        return next.length;
    }

    public int gateCount() {
        return operands.length >> 1;
    }

    /** The number of wires. */
    public int size() {
        return firstGate() + gateCount();
    }

    public int inputWire(int input) {
        return 1 + input;
    }

    public int registerWire(int register) {
        return 1 + inputCount() + register;
    }

    public int firstGate() {
        return registerWire(registerCount());
    }

    public int left(int gateWire) {
        return operands[gateWire - firstGate() << 1];
    }

    public int right(int gateWire) {
        return operands[(gateWire - firstGate() << 1) + 1];
    }

    public boolean initial(int register) {
        return initial.get(register);
    }

    /** The instance that a register came from, if one did. It tells which registers are likely to be set together. */
    public Optional<Instance> owner(int register) {
        return owners.get(register);
    }

    public int next(int register) {
        return next[register];
    }

    public int output(int output) {
        return outputs[output];
    }

    /** For each wire, the number of gates, registers and outputs that read it. */
    public int[] readerCounts() {
        int[] counts = new int[size()];
        for (int[] literals : List.of(operands, next, outputs)) {
            for (int literal : literals) {
                counts[Literal.wire(literal)]++;
            }
        }
        return counts;
    }

    /** The most gates that a value crosses in one instant. */
    public int levels() {
        int[] level = new int[size()];
        int deepest = 0;
        for (int wire = firstGate(); wire < size(); wire++) {
            level[wire] = 1 + Math.max(level[Literal.wire(left(wire))], level[Literal.wire(right(wire))]);
            deepest = Math.max(deepest, level[wire]);
        }
        return deepest;
    }

    /** The same logic with other outputs, which may be any of its literals. */
    public Circuit withOutputs(List<String> names, int... literals) {
        return new Circuit(
                new ModuleInterface(signals.name(), signals.inputs(), names),
                initial,
                owners,
                next,
                operands,
                literals.clone());
    }
}
