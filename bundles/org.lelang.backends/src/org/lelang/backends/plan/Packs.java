package org.lelang.backends.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;

/**
 * Gates and registers of one role, 64 to a word. The order of the lanes spreads from the inputs, or else the outputs,
 * to each neighbouring role, so that an operand usually lies in the same lane as the gate that reads it.
 */
public final class Packs {
    private final Gates gates;
    private final List<int[]> roles;
    private final Edges neighbours;
    /** By wire; -1 for a wire that stands alone. */
    private final int[] roleOf;
    /** By wire, its place in its role. */
    private final long[] rank;

    private final BitSet ordered = new BitSet();
    private final List<int[]> ofGates = new ArrayList<>();
    private final List<int[]> ofRegisters = new ArrayList<>();

    public Packs(Gates gates) {
        this.gates = gates;
        Circuit circuit = gates.circuit();
        Roles finder = new Roles(gates);
        roles = finder.shared();
        neighbours = finder.neighbours();
        roleOf = new int[circuit.size()];
        Arrays.fill(roleOf, -1);
        for (int role = 0; role < roles.size(); role++) {
            for (int wire : roles.get(role)) {
                roleOf[wire] = role;
            }
        }
        rank = new long[circuit.size()];
        Arrays.fill(rank, Long.MAX_VALUE);
        seed(IntStream.rangeClosed(1, circuit.inputCount()).toArray());
        seed(IntStream.range(0, circuit.outputCount())
                .map(output -> Literal.wire(circuit.output(output)))
                .toArray());
        seed(IntStream.range(0, circuit.size()).toArray());
        for (int[] role : roles) {
            for (int from = 0; from < role.length && isPacked(role[0]); from += Long.SIZE) {
                (gates.isGate(role[0]) ? ofGates : ofRegisters)
                        .add(Arrays.copyOfRange(role, from, Math.min(from + Long.SIZE, role.length)));
            }
        }
    }

    /** Each word's gates by lane. They have one level, and equally many operands. */
    public List<int[]> ofGates() {
        return ofGates;
    }

    /** Each word's register wires by lane. */
    public List<int[]> ofRegisters() {
        return ofRegisters;
    }

    public boolean isPacked(int wire) {
        return roleOf[wire] >= 0 && wire > gates.circuit().inputCount();
    }

    /** A gate's operands, so that those of one role have the same index in each gate of its word. */
    public int[] alignedOperands(int wire) {
        return IntStream.of(gates.operands(wire))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(literal -> roleOf[Literal.wire(literal)])
                        .thenComparing(Literal::isNegated)
                        .thenComparingLong(
                                literal -> isPacked(Literal.wire(literal)) ? rank[Literal.wire(literal)] : 0))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Orders the roles that are still open as these wires come. */
    private void seed(int[] wires) {
        Map<Integer, IntList> members = new LinkedHashMap<>();
        for (int wire : wires) {
            if (isOpen(wire)) {
                members.computeIfAbsent(roleOf[wire], first -> new IntList()).add(wire);
            }
        }
        members.forEach((role, sequence) -> {
            if (!ordered.get(role)) {
                for (int i = sequence.size() - 1; i >= 0; i--) {
                    rank[sequence.get(i)] = i;
                }
                IntList queue = new IntList();
                close(role, queue);
                for (int head = 0; head < queue.size(); head++) {
                    spread(roles.get(queue.get(head)), queue);
                }
            }
        });
    }

    /** Where each member has several neighbours in a role, all the first ones come before all the second ones. */
    private void spread(int[] members, IntList queue) {
        Set<Integer> reached = new LinkedHashSet<>();
        for (int lane = 0; lane < members.length; lane++) {
            Map<Integer, Integer> seen = new HashMap<>();
            for (int i = 0; i < neighbours.count(members[lane]); i++) {
                int wire = neighbours.target(members[lane], i);
                if (isOpen(wire) && rank[wire] == Long.MAX_VALUE) {
                    rank[wire] = (long) seen.merge(roleOf[wire], 1, Integer::sum) * members.length + lane;
                    reached.add(roleOf[wire]);
                }
            }
        }
        reached.forEach(role -> close(role, queue));
    }

    private void close(int role, IntList queue) {
        int[] members = roles.get(role);
        List<Integer> sorted = IntStream.of(members)
                .boxed()
                .sorted(Comparator.comparingLong(wire -> rank[wire]))
                .toList();
        Arrays.setAll(members, sorted::get);
        ordered.set(role);
        queue.add(role);
    }

    private boolean isOpen(int wire) {
        return roleOf[wire] >= 0 && !ordered.get(roleOf[wire]);
    }
}
