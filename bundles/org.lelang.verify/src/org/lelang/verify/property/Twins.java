package org.lelang.verify.property;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.problem.Fanin;
import org.lelang.verify.problem.Graft;

/**
 * Merges the registers, words and reals among them, that start alike and whose next values are built alike from merged
 * ones. That settles a comparison of two programs with the same arithmetic without looking into the arithmetic.
 */
final class Twins {
    private static final int MOST_ROUNDS = 100;

    private Twins() {}

    /** A circuit with the same inputs, whose one output is this one's first. */
    static Circuit merged(Circuit circuit) {
        int[] wires = IntStream.range(0, circuit.size())
                .filter(wire -> Fanin.next(circuit, wire).isPresent())
                .toArray();
        int[] leaders = split(wires, new int[wires.length], i -> start(circuit, wires[i]));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Graft copy = Graft.of(circuit);
            BitSet kept = new BitSet();
            for (int i = 0; i < wires.length; i++) {
                kept.set(wires[i], leaders[i] == i);
                if (leaders[i] != i) {
                    copy.set(wires[i], copy.get(Literal.of(wires[leaders[i]])));
                } else if (circuit.isWordGate(wires[i])) {
                    copy.set(wires[i], copy.builder().words().copy(circuit, circuit.wordGate(wires[i]), new int[0]));
                }
            }
            copy.copyGates().closeRegisters(kept::get);
            int[] finer = split(
                    wires, leaders, i -> copy.get(Fanin.next(circuit, wires[i]).orElseThrow()));
            if (Arrays.equals(finer, leaders)) {
                copy.builder().addOutput("differ", copy.get(circuit.output(0)));
                return copy.builder().build();
            }
            leaders = finer;
        }
        return circuit;
    }

    private static List<Object> start(Circuit circuit, int wire) {
        if (circuit.isWordGate(wire) && circuit.wordGate(wire) instanceof WordGate.Register read) {
            return List.of(
                    read.type(), circuit.wordRegisters().get(read.register()).initial());
        }
        return List.of(circuit.initial(wire - circuit.registerWire(0)));
    }

    /** For each register, the first that has the same leader and the same trait. */
    private static int[] split(int[] wires, int[] leaders, IntFunction<Object> trait) {
        Map<List<Object>, Integer> firsts = new HashMap<>();
        int[] finer = new int[wires.length];
        Arrays.setAll(finer, i -> firsts.computeIfAbsent(List.of(leaders[i], trait.apply(i)), fresh -> i));
        return finer;
    }
}
