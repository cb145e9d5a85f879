package org.lelang.circuit.rewrite;

import java.util.Arrays;
import org.lelang.circuit.netlist.Literal;

/**
 * A gate and the nodes near it, each with its truth table over a few leaves. The gates that would die with the root
 * come last, each before those that read it, and the root at the very end. So any first part of the members can be
 * used to build the root anew, and the rest are then saved.
 */
final class Window {
    static final int LEAVES = 8;
    static final int WORDS = 1 << LEAVES - 6;
    static final int MOST_MEMBERS = 96;

    private static final int MOST_INNER = 40;
    private static final int MOST_READINGS = 24;
    private static final long[] VARIABLES = {
        0xAAAAAAAAAAAAAAAAL,
        0xCCCCCCCCCCCCCCCCL,
        0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L,
        0xFFFF0000FFFF0000L,
        0xFFFFFFFF00000000L
    };

    /** {@link #WORDS} for each member. */
    final long[] tables = new long[MOST_MEMBERS * WORDS];

    final int[] members = new int[MOST_MEMBERS];
    private final CountedGraph graph;
    private final int[] leaves = new int[LEAVES + 1];
    private final int[] inner = new int[MOST_INNER];
    private final int[] doomed = new int[MOST_INNER];
    /** For each node, the stamp of the last window that reached it, and of the last that had it as a member. */
    private int[] reached = new int[0];

    private int[] placed = new int[0];
    private int[] place = new int[0];
    private int[] lost = new int[0];
    private int stamp;
    private int leafCount;
    private int innerCount;
    private int doomedCount;
    private int size;

    Window(CountedGraph graph) {
        this.graph = graph;
    }

    int size() {
        return size;
    }

    /** How many of the last members die with the root, itself included. */
    int doomed() {
        return doomedCount;
    }

    void open(int root) {
        if (reached.length < graph.size()) {
            reached = new int[2 * graph.size()];
            placed = new int[reached.length];
            place = new int[reached.length];
            lost = new int[reached.length];
        }
        stamp++;
        cut(root);
        doom(root);
        size = 0;
        for (int leaf = 0; leaf < leafCount; leaf++) {
            for (int word = 0; word < WORDS; word++) {
                tables[size * WORDS + word] =
                        leaf < VARIABLES.length ? VARIABLES[leaf] : -(word >> leaf - VARIABLES.length & 1);
            }
            admit(leaves[leaf]);
        }
        Arrays.sort(inner, 0, innerCount);
        for (int i = 0; i < innerCount; i++) {
            if (lost[inner[i]] < graph.users(inner[i])) {
                admitGate(inner[i]);
            }
        }
        addNeighbours();
        for (int i = doomedCount - 1; i >= 0; i--) {
            admitGate(doomed[i]);
        }
    }

    /** Opens the leaf that adds the fewest others, for as long as they are few enough: paths that meet again. */
    private void cut(int root) {
        leafCount = 0;
        innerCount = 0;
        reach(root);
        while (innerCount < MOST_INNER) {
            int best = -1;
            int fewest = LEAVES + 2 - leafCount;
            for (int i = 0; i < leafCount; i++) {
                int node = leaves[i];
                int added = graph.isGate(node) ? isNew(node, 0) + isNew(node, 1) : Integer.MAX_VALUE;
                if (added < fewest || added == fewest && best >= 0 && node > leaves[best]) {
                    best = i;
                    fewest = added;
                }
            }
            if (best < 0) {
                return;
            }
            int opened = leaves[best];
            leaves[best] = leaves[--leafCount];
            inner[innerCount++] = opened;
            lost[opened] = 0;
            reach(Literal.wire(graph.operand(opened, 0)));
            reach(Literal.wire(graph.operand(opened, 1)));
        }
    }

    private int isNew(int gate, int side) {
        return reached[Literal.wire(graph.operand(gate, side))] == stamp ? 0 : 1;
    }

    private void reach(int node) {
        if (reached[node] != stamp) {
            reached[node] = stamp;
            lost[node] = -graph.size();
            leaves[leafCount++] = node;
        }
    }

    /** Counts the users that each inner gate would lose. A leaf starts too low ever to lose them all. */
    private void doom(int root) {
        lost[root] = graph.users(root);
        doomed[0] = root;
        doomedCount = 1;
        for (int head = 0; head < doomedCount; head++) {
            for (int side = 0; side < 2; side++) {
                int operand = Literal.wire(graph.operand(doomed[head], side));
                if (++lost[operand] == graph.users(operand)) {
                    doomed[doomedCount++] = operand;
                }
            }
        }
    }

    /** Living gates that read only members. */
    private void addNeighbours() {
        for (int member = 0; member < size; member++) {
            int reading = graph.firstReading(members[member]);
            for (int i = 0; i < MOST_READINGS && reading != 0 && size + doomedCount < MOST_MEMBERS; i++) {
                int gate = reading >> 1;
                if (reached[gate] != stamp
                        && graph.users(gate) > 0
                        && placed[Literal.wire(graph.operand(gate, ~reading & 1))] == stamp) {
                    reached[gate] = stamp;
                    admitGate(gate);
                }
                reading = graph.nextReading(reading);
            }
        }
    }

    private void admitGate(int gate) {
        int left = graph.operand(gate, 0);
        int right = graph.operand(gate, 1);
        for (int word = 0; word < WORDS; word++) {
            tables[size * WORDS + word] = (tables[place[Literal.wire(left)] * WORDS + word] ^ -(left & 1))
                    & (tables[place[Literal.wire(right)] * WORDS + word] ^ -(right & 1));
        }
        admit(gate);
    }

    private void admit(int node) {
        placed[node] = stamp;
        place[node] = size;
        members[size++] = node;
    }
}
