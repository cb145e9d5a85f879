package org.lelang.verify.ranges;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.problem.Fanin;

/** Where a growing bound may stop: next to the constants that meet its register, directly or through other words. */
final class Thresholds {
    private static final List<Double> REAL_STOPS =
            List.of(1.0, 2.0, 4.0, 10.0, 25.0, 50.0, 1e2, 250.0, 1e3, 1e4, 1e6, 1e12, 1e50, 1e150);

    private final int[] parent;
    private final Map<Integer, NavigableSet<Double>> stops = new HashMap<>();

    Thresholds(Circuit circuit) {
        parent = IntStream.range(0, circuit.size()).toArray();
        IntList pairs = new IntList();
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            if (circuit.isWordGate(wire)) {
                int[] read = Fanin.next(circuit, wire).stream().toArray();
                for (int operand : read.length > 0 ? read : Fanin.operands(circuit, wire)) {
                    if (circuit.type(operand).isBool()) {
                        continue;
                    } else if (circuit.wordGate(Literal.wire(operand)) instanceof WordGate.Constant) {
                        pairs.add(wire);
                        pairs.add(Literal.wire(operand));
                    } else {
                        parent[root(wire)] = root(Literal.wire(operand));
                    }
                }
            }
        }
        for (int i = 0; i < pairs.size(); i += 2) {
            WordGate.Constant constant = (WordGate.Constant) circuit.wordGate(pairs.get(i + 1));
            double value = Interval.of(constant.type(), constant.value()).high();
            NavigableSet<Double> near = of(pairs.get(i));
            if (constant.type().isReal()) {
                Stream.concat(Stream.of(value), REAL_STOPS.stream()).forEach(stop -> near.addAll(List.of(stop, -stop)));
            } else {
                near.addAll(List.of(value - 1, value, value + 1, -value - 1, -value, -value + 1));
            }
        }
    }

    /** The least stop for a register that is at or above a bound. */
    double above(WordRegister register, double bound) {
        Double stop = of(Literal.wire(register.literal())).ceiling(bound);
        if (stop == null) {
            return Double.POSITIVE_INFINITY;
        }
        return register.type().isReal() ? stop : Math.ceil(stop);
    }

    private NavigableSet<Double> of(int wire) {
        return stops.computeIfAbsent(root(wire), fresh -> new TreeSet<>(List.of(-1.0, 0.0, 1.0)));
    }

    private int root(int wire) {
        int root = wire;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
