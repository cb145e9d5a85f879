package org.lelang.circuit.rewrite;

import java.util.HashMap;
import java.util.Map;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Literal;

/**
 * An and-inverter graph that counts the users of each node. A gate that has none is dead: it uses nothing itself, and
 * costs nothing. Node 0 is false.
 */
final class CountedGraph {
    private static final int LEAF = -1;

    private final IntList operands = new IntList();
    private final IntList users = new IntList();
    private final IntList levels = new IntList();
    /** The gates that read each node, the latest first, as a linked list of places in {@link #operands}. */
    private final IntList firstReading = new IntList();

    private final IntList nextReading = new IntList();
    private final Map<Long, Integer> gates = new HashMap<>();
    private final IntList pending = new IntList();

    CountedGraph() {
        newLeaf();
    }

    int size() {
        return users.size();
    }

    int newLeaf() {
        return add(LEAF, LEAF, 0);
    }

    int and(int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        if (low == Literal.FALSE || low == Literal.not(high)) {
            return Literal.FALSE;
        } else if (low == Literal.TRUE || low == high) {
            return high;
        }
        // The odd factor spreads the bits without making two keys equal.
        long key = ((long) low << Integer.SIZE | high) * 0x9E3779B97F4A7C15L;
        Integer gate = gates.get(key);
        if (gate == null) {
            gate = add(low, high, 1 + Math.max(level(low), level(high)));
            gates.put(key, gate);
        }
        return gate;
    }

    boolean isGate(int node) {
        return operands.get(2 * node) != LEAF;
    }

    int operand(int node, int side) {
        return operands.get(2 * node + side);
    }

    int users(int node) {
        return users.get(node);
    }

    int level(int literal) {
        return levels.get(Literal.wire(literal));
    }

    /** The first place where a gate reads a node, or 0. Half a place is the gate. */
    int firstReading(int node) {
        return firstReading.get(node);
    }

    int nextReading(int place) {
        return nextReading.get(place);
    }

    /** Adds users, or with a negative count takes some away. Gives how many gates came to life or died by it. */
    int use(int literal, int count) {
        int changed = 0;
        int step = count;
        pending.add(Literal.wire(literal));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            int before = users.get(node);
            users.set(node, before + step);
            if ((before == 0) != (before + step == 0) && isGate(node)) {
                changed++;
                pending.add(Literal.wire(operand(node, 0)));
                pending.add(Literal.wire(operand(node, 1)));
            }
            step = Integer.signum(count);
        }
        return changed;
    }

    private int add(int left, int right, int level) {
        users.add(0);
        levels.add(level);
        firstReading.add(0);
        read(left);
        read(right);
        return Literal.of(size() - 1);
    }

    private void read(int operand) {
        nextReading.add(operand == LEAF ? 0 : firstReading.get(Literal.wire(operand)));
        if (operand != LEAF) {
            firstReading.set(Literal.wire(operand), operands.size());
        }
        operands.add(operand);
    }
}
