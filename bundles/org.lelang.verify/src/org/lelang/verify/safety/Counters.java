package org.lelang.verify.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.problem.Fanin;

/** The registers that count: those of a wide range whose next value can be made by adding a constant. */
public final class Counters {
    /** A count of fewer values than this costs the engines less than jumping over it would. */
    private static final int FEWEST_VALUES = 64;

    private static final int MOST_STEPS = 4;

    private final Circuit circuit;
    private final List<List<Long>> steps = new ArrayList<>();
    private final BitSet wires = new BitSet();

    public Counters(Circuit circuit) {
        this(circuit, FEWEST_VALUES);
    }

    public Counters(Circuit circuit, int fewestValues) {
        this.circuit = circuit;
        for (WordRegister register : circuit.wordRegisters()) {
            boolean wide = register.type().isInteger() && span(register) >= fewestValues - 1;
            List<Long> added = wide ? addedTo(register) : List.of();
            steps.add(added);
            wires.set(Literal.wire(register.literal()), !added.isEmpty());
        }
    }

    public BitSet wires() {
        return (BitSet) wires.clone();
    }

    /** What a word register may gain in an instant, 0 aside. */
    List<Long> steps(int register) {
        return steps.get(register);
    }

    /** The distance between the ends of the widest one. */
    double widestSpan() {
        return circuit.wordRegisters().stream()
                .filter(register -> wires.get(Literal.wire(register.literal())))
                .mapToDouble(Counters::span)
                .max()
                .orElse(0);
    }

    private static double span(WordRegister register) {
        return (double) register.type().high() - register.type().low();
    }

    /** A register that copies a counter, as the last value of a signal does, moves by that one's steps. */
    private List<Long> addedTo(WordRegister register) {
        Set<Long> added = new LinkedHashSet<>();
        BitSet seen = new BitSet();
        IntList pending = IntList.of(register.next());
        for (int head = 0; head < pending.size() && added.size() < MOST_STEPS; head++) {
            int wire = Literal.wire(pending.get(head));
            if (seen.get(wire) || !circuit.type(pending.get(head)).isInteger()) {
                continue;
            }
            seen.set(wire);
            if (circuit.wordGate(wire) instanceof WordGate.Apply gate) {
                if (gate.operator() == Operator.ADD) {
                    step(gate.left(), 1).or(() -> step(gate.right(), 1)).ifPresent(added::add);
                } else if (gate.operator() == Operator.SUBTRACT) {
                    step(gate.right(), -1).ifPresent(added::add);
                    step(gate.left(), 1).ifPresent(any -> added.addAll(List.of(1L, -1L)));
                }
            }
            Fanin.next(circuit, wire).ifPresent(pending::add);
            Arrays.stream(Fanin.operands(circuit, wire)).forEach(pending::add);
        }
        added.remove(0L);
        return List.copyOf(added);
    }

    private Optional<Long> step(int constant, int sign) {
        return circuit.wordGate(Literal.wire(constant)) instanceof WordGate.Constant known
                        && ValueType.INT.contains(known.value())
                ? Optional.of(sign * known.value())
                : Optional.empty();
    }
}
