package org.lelang.circuit.closed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.base.Location;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * A closed, sorted circuit: an and-inverter graph with registers, and with {@link WordGate}s if the program has data.
 * Wire 0 is false; then come the statuses of the inputs, the registers of one bit, and the gates of both sorts, each
 * after its operands. Operands, outputs and next states are {@link Literal}s.
 */
public final class Circuit {
    private final ModuleInterface signals;
    private final int inputCount;
    private final BitSet initial;
    private final List<Optional<Instance>> owners;
    private final int[] next;
    /** Two for each gate. Those of a word gate are the complement of its index. */
    private final int[] operands;

    private final int[] outputs;
    private final CircuitWords words;

    Circuit(
            ModuleInterface signals,
            BitSet initial,
            List<Optional<Instance>> owners,
            int[] next,
            int[] operands,
            int[] outputs,
            CircuitWords words) {
        this.signals = signals;
        inputCount = signals.inputs().size();
        this.initial = initial;
        this.owners = owners;
        this.next = next;
        this.operands = operands;
        this.outputs = outputs;
        this.words = words;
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

    /** An operand of a conjunction, which is any gate but a word gate. */
    public int left(int gateWire) {
        return conjunct(operands[gateWire - firstGate() << 1]);
    }

    public int right(int gateWire) {
        return conjunct(operands[(gateWire - firstGate() << 1) + 1]);
    }

    /** Whether it has a word gate or a signal with a value. If not, it is bits alone, but may still have checks. */
    public boolean hasWords() {
        return !words.gates().isEmpty() || signals.hasValues();
    }

    public boolean isWordGate(int wire) {
        return wire >= firstGate() && operands[wire - firstGate() << 1] < 0;
    }

    public WordGate wordGate(int wire) {
        return words.gates().get(~operands[wire - firstGate() << 1]);
    }

    /** Bool for every bit. */
    public ValueType type(int literal) {
        return isWordGate(Literal.wire(literal))
                ? wordGate(Literal.wire(literal)).type()
                : ValueType.BOOL;
    }

    /** They are not among the {@link #registerCount} registers of one bit. */
    public List<WordRegister> wordRegisters() {
        return words.registers();
    }

    /** The literal of {@code ?S} for an output with a value, present or not. Its type lies within the declared one. */
    public int outputValue(int output) {
        return words.outputValues()[output];
    }

    /** Its faults and contracts, but for an input's value that does not fit: see {@link WordGate.Input}. */
    public List<Check> checks() {
        return words.checks();
    }

    /** The declaration of an input with a value. */
    public Location inputPlace(int input) {
        return words.inputPlaces().isEmpty()
                ? Location.startOf(Path.of(signals.name()))
                : words.inputPlaces().get(input);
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

    /** The literals that are seen from outside: the outputs, their values and the checks. */
    public int[] results() {
        IntList results = IntList.of(outputs);
        for (int output = 0; output < outputs.length && signals.hasValues(); output++) {
            if (signals.valued(inputCount + output).isPresent()) {
                results.add(outputValue(output));
            }
        }
        checks().forEach(check -> results.add(check.literal()));
        return results.toArray();
    }

    /** For each wire, the number of gates, registers and {@link #results} that read it. */
    public int[] readerCounts() {
        int[] counts = new int[size()];
        List<int[]> read = new ArrayList<>(List.of(operands, next, results()));
        words.gates().forEach(gate -> read.add(gate.operands()));
        read.add(wordRegisters().stream().mapToInt(WordRegister::next).toArray());
        for (int[] literals : read) {
            for (int literal : literals) {
                if (literal >= 0) {
                    counts[Literal.wire(literal)]++;
                }
            }
        }
        return counts;
    }

    /** The most gates that a value crosses in one instant. */
    public int levels() {
        int[] level = new int[size()];
        int deepest = 0;
        for (int wire = firstGate(); wire < size(); wire++) {
            if (isWordGate(wire)) {
                for (int operand : wordGate(wire).operands()) {
                    level[wire] = Math.max(level[wire], 1 + level[Literal.wire(operand)]);
                }
            } else {
                level[wire] = 1 + Math.max(level[Literal.wire(left(wire))], level[Literal.wire(right(wire))]);
            }
            deepest = Math.max(deepest, level[wire]);
        }
        return deepest;
    }

    /** The same logic with no check and with other outputs, which are pure and may be any of its bits. */
    public Circuit withOutputs(List<String> names, int... literals) {
        return new Circuit(
                signals.withOutputs(names),
                initial,
                owners,
                next,
                operands,
                literals.clone(),
                new CircuitWords(
                        words.gates(), words.registers(), new int[literals.length], List.of(), words.inputPlaces()));
    }

    /** The same logic with other checks. The optimiser then drops what only the old ones needed. */
    public Circuit withChecks(List<Check> checks) {
        return new Circuit(
                signals,
                initial,
                owners,
                next,
                operands,
                outputs,
                new CircuitWords(
                        words.gates(),
                        words.registers(),
                        words.outputValues(),
                        List.copyOf(checks),
                        words.inputPlaces()));
    }

    List<Location> inputPlaces() {
        return words.inputPlaces();
    }

    private static int conjunct(int literal) {
        if (literal < 0) {
            throw new IllegalStateException("a word gate is no conjunction");
        }
        return literal;
    }
}
