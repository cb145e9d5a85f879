package org.lelang.backends.traceable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Literal;

/** Orders equations as their source is, where their dependencies allow, and leaves a line only once it must. */
final class SourceOrder {
    /** A line of one instance, in its first instant or in the later ones. */
    record Line(int instance, boolean resuming, int number) {}

    private static final Comparator<Line> IN_THE_TEXT = Comparator.comparingInt(Line::instance)
            .thenComparing(Line::resuming)
            .thenComparingInt(Line::number);

    private SourceOrder() {}

    static int[] of(int[] literals, IntFunction<int[]> wiresRead, IntFunction<Line> lines) {
        Map<Integer, List<Integer>> readers = new HashMap<>();
        Map<Integer, Integer> waits = new HashMap<>();
        TreeMap<Line, Queue<Integer>> ready = new TreeMap<>(IN_THE_TEXT);
        IntConsumer release = literal -> ready.computeIfAbsent(lines.apply(literal), first -> new PriorityQueue<>())
                .add(literal);
        for (int literal : literals) {
            int[] read = wiresRead.apply(Literal.wire(literal));
            IntStream.of(read).forEach(wire -> readers.computeIfAbsent(wire, first -> new ArrayList<>())
                    .add(literal));
            waits.put(literal, read.length);
            if (read.length == 0) {
                release.accept(literal);
            }
        }
        IntList order = new IntList();
        while (!ready.isEmpty()) {
            Map.Entry<Line, Queue<Integer>> line = ready.firstEntry();
            while (!line.getValue().isEmpty()) {
                order.add(line.getValue().remove());
                for (int reader : readers.getOrDefault(Literal.wire(order.last()), List.of())) {
                    if (waits.merge(reader, -1, Integer::sum) == 0) {
                        release.accept(reader);
                    }
                }
            }
            ready.remove(line.getKey());
        }
        return order.toArray();
    }
}
