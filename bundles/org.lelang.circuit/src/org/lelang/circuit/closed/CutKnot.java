package org.lelang.circuit.closed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Components;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;

/**
 * The wires of one strongly connected component, cut open.
 *
 * @param order every wire, after all that it reads but the closers
 * @param closers few wires, through which every cycle passes
 */
record CutKnot(int[] order, int[] closers) {
    /** Cuts the busiest wire of each cycle that is left, until none is. Gives up past a number of closers. */
    static Optional<CutKnot> of(Netlist netlist, int[] wires, int mostClosers) {
        int[] sorted = Arrays.stream(wires).sorted().toArray();
        BitSet cut = new BitSet();
        while (cut.cardinality() <= mostClosers) {
            Edges reads = reads(netlist, sorted, cut);
            Components rest = new Components(reads);
            if (!rest.anyCyclic()) {
                return Optional.of(new CutKnot(
                        IntStream.range(0, rest.count())
                                .map(component -> sorted[rest.member(component, 0)])
                                .toArray(),
                        cut.stream().map(index -> sorted[index]).toArray()));
            }
            long[] paths = pathsThrough(reads, rest);
            IntStream.range(0, rest.count())
                    .filter(rest::isCyclic)
                    .forEach(component -> cut.set(IntStream.range(0, rest.size(component))
                            .map(m -> rest.member(component, m))
                            .reduce((best, other) -> paths[other] > paths[best] ? other : best)
                            .orElseThrow()));
        }
        return Optional.empty();
    }

    /** What each wire reads within the knot, by index in it. */
    private static Edges reads(Netlist netlist, int[] wires, BitSet cut) {
        IntList from = new IntList();
        IntList to = new IntList();
        for (int index = 0; index < wires.length; index++) {
            for (int i = 0; i < netlist.operandCount(wires[index]); i++) {
                int operand = Arrays.binarySearch(wires, netlist.operands().target(wires[index], i));
                if (operand >= 0 && !cut.get(operand)) {
                    from.add(index);
                    to.add(Literal.of(operand));
                }
            }
        }
        return Edges.of(wires.length, from, to);
    }

    /** For each wire, its operands times its readers within its own component. */
    private static long[] pathsThrough(Edges reads, Components components) {
        long[] operands = new long[reads.size()];
        long[] readers = new long[reads.size()];
        for (int index = 0; index < reads.size(); index++) {
            for (int i = 0; i < reads.count(index); i++) {
                if (components.of(reads.target(index, i)) == components.of(index)) {
                    operands[index]++;
                    readers[reads.target(index, i)]++;
                }
            }
        }
        Arrays.setAll(operands, index -> operands[index] * readers[index]);
        return operands;
    }
}
