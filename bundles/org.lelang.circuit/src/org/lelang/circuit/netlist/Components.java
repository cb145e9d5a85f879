package org.lelang.circuit.netlist;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lelang.base.IntList;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm with its own stack. They are numbered so that
 * each comes after all that it points to.
 */
public final class Components {
    private final Edges graph;
    private final int[] componentOf;
    private final Edges members;

    public Components(Edges graph) {
        this.graph = graph;
        int size = graph.size();
        componentOf = new int[size];
        Arrays.fill(componentOf, -1);
        int[] number = new int[size];
        int[] low = new int[size];
        int[] nextEdge = new int[size];
        IntList path = new IntList();
        IntList waiting = new IntList();
        IntList owners = new IntList();
        IntList owned = new IntList();
        int visited = 0;
        int count = 0;
        for (int root = 0; root < size; root++) {
            if (number[root] == 0) {
                path.add(root);
            }
            while (!path.isEmpty()) {
                int node = path.last();
                if (number[node] == 0) {
                    number[node] = ++visited;
                    low[node] = visited;
                    waiting.add(node);
                }
                if (nextEdge[node] < graph.count(node)) {
                    int target = graph.target(node, nextEdge[node]);
                    if (number[target] == 0) {
                        path.add(target);
                        continue;
                    }
                    if (componentOf[target] < 0) {
                        low[node] = Math.min(low[node], low[target]);
                    }
                    nextEdge[node]++;
                    continue;
                }
                path.pop();
                if (low[node] == number[node]) {
                    while (componentOf[node] < 0) {
                        componentOf[waiting.last()] = count;
                        owners.add(count);
                        owned.add(Literal.of(waiting.pop()));
                    }
                    count++;
                }
            }
        }
        members = Edges.of(count, owners, owned);
    }

    public int count() {
        return members.size();
    }

    public int of(int node) {
        return componentOf[node];
    }

    public int size(int component) {
        return members.count(component);
    }

    public int member(int component, int index) {
        return members.target(component, index);
    }

    public IntStream members(int component) {
        return IntStream.range(0, size(component)).map(index -> member(component, index));
    }

    public boolean isCyclic(int component) {
        int node = member(component, 0);
        boolean cyclic = size(component) > 1;
        for (int i = 0; !cyclic && i < graph.count(node); i++) {
            cyclic = graph.target(node, i) == node;
        }
        return cyclic;
    }

    public boolean anyCyclic() {
        return IntStream.range(0, count()).anyMatch(this::isCyclic);
    }

    /** A shortest cycle through a node of a cyclic component: that node first, each pointing to the next. */
    public int[] shortestCycle(int start) {
        Map<Integer, Integer> reachedFrom = new HashMap<>();
        IntList queue = IntList.of(start);
        for (int head = 0; !reachedFrom.containsKey(start); head++) {
            int node = queue.get(head);
            for (int i = 0; i < graph.count(node); i++) {
                int target = graph.target(node, i);
                if (of(target) == of(start) && reachedFrom.putIfAbsent(target, node) == null) {
                    queue.add(target);
                }
            }
        }
        IntList backwards = new IntList();
        int node = start;
        do {
            node = Objects.requireNonNull(reachedFrom.get(node));
            backwards.add(node);
        } while (node != start);
        return IntStream.range(0, backwards.size())
                .map(i -> backwards.get(backwards.size() - 1 - i))
                .toArray();
    }
}
