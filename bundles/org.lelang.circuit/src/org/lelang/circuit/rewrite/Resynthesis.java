package org.lelang.circuit.rewrite;

import java.util.Arrays;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Literal;

/**
 * Builds a window's root from its other members in few gates. It peels off a member, or a conjunction of two, that
 * settles the most rows of the truth table, and goes on with the rows that are left.
 */
final class Resynthesis {
    static final int NONE = -1;

    private static final int WORDS = Window.WORDS;
    private static final int MOST_PAIRED = 48;
    /** How many ways to peel are tried, by the gates that are left. With one left, all are. */
    private static final int[] WAYS = {0, Integer.MAX_VALUE, 6, 4, 3, 2};

    private final CountedGraph graph;
    private final Window window;
    private final long[] tables;
    private int usable;
    private int avoided;
    private long work;

    Resynthesis(CountedGraph graph, Window window) {
        this.graph = graph;
        this.window = window;
        tables = window.tables;
    }

    /** The truth tables that were compared so far. */
    long work() {
        return work;
    }

    /** Another literal for the root, made of at most so many gates and of all but the last members; or none. */
    int find(int spared, int gates) {
        usable = window.size() - spared;
        avoided = Literal.of(window.members[window.size() - 1]);
        long[] rows = new long[2 * WORDS];
        for (int word = 0; word < WORDS; word++) {
            rows[WORDS + word] = tables[(window.size() - 1) * WORDS + word];
            rows[word] = ~rows[WORDS + word];
        }
        return build(rows, gates);
    }

    /** Takes the rows where the result must be 0, and then those where it must be 1. */
    private int build(long[] rows, int gates) {
        int[] counts = {count(rows, 0, NONE, NONE), count(rows, 1, NONE, NONE)};
        if (counts[0] == 0 || counts[1] == 0) {
            return counts[0] == 0 ? Literal.TRUE : Literal.FALSE;
        }
        work += 4L * usable;
        IntList singles = new IntList();
        IntList mixed = new IntList();
        for (int member = 0; member < 2 * usable; member++) {
            boolean zeros = meets(rows, 0, member, member);
            boolean ones = meets(rows, 1, member, member);
            if (zeros && ones) {
                mixed.add(member);
            } else if (zeros || ones) {
                int side = ones ? 1 : 0;
                int settled = count(rows, side, member, member);
                if (settled == counts[side]) {
                    return Literal.negateIf(literal(member), zeros);
                }
                singles.add(way(settled, counts[side], side, member, member));
            }
        }
        int found = gates < 1 ? NONE : peel(rows, singles, gates, 1);
        return found != NONE || gates < 3 ? found : peel(rows, pairs(rows, counts, mixed), gates, 2);
    }

    private IntList pairs(long[] rows, int[] counts, IntList mixed) {
        IntList pairs = new IntList();
        int most = Math.min(mixed.size(), MOST_PAIRED);
        work += (long) most * most;
        for (int i = 0; i < most; i++) {
            for (int j = 0; j < i; j++) {
                int a = mixed.get(i);
                int b = mixed.get(j);
                boolean ones = meets(rows, 1, a, b);
                if (ones != meets(rows, 0, a, b)) {
                    int side = ones ? 1 : 0;
                    pairs.add(way(count(rows, side, a, b), counts[side], side, a, b));
                }
            }
        }
        return pairs;
    }

    /** Packs a way to peel, so that those that settle a greater share of their side are greater. */
    private static int way(int settled, int of, int side, int a, int b) {
        return ((settled << Byte.SIZE) / of << 1 | side) << Short.SIZE | a << Byte.SIZE | b;
    }

    private int peel(long[] rows, IntList unsorted, int gates, int cost) {
        int[] ways = unsorted.toArray();
        Arrays.sort(ways);
        int tried = Math.min(ways.length, gates < WAYS.length ? WAYS[gates] : 1);
        for (int i = 1; i <= tried; i++) {
            int way = ways[ways.length - i];
            int side = way >> Short.SIZE & 1;
            int a = way >> Byte.SIZE & 0xFF;
            int b = way & 0xFF;
            long[] rest = rows.clone();
            for (int word = 0; word < WORDS; word++) {
                rest[side * WORDS + word] &= ~(table(a, word) & table(b, word));
            }
            int other = gates == 1 ? lastOf(rest, side, ways) : build(rest, gates - cost);
            if (other != NONE) {
                int peeled = graph.and(literal(a), literal(b));
                int result =
                        Literal.negateIf(graph.and(Literal.not(peeled), Literal.negateIf(other, side == 1)), side == 1);
                if (result != avoided) {
                    return result;
                }
            }
        }
        return NONE;
    }

    /** With one gate to go, its other operand is among the ways on the same side. */
    private int lastOf(long[] rest, int side, int[] ways) {
        work += ways.length;
        for (int way : ways) {
            int member = way & 0xFF;
            if ((way >> Short.SIZE & 1) == side && !meets(rest, side, member ^ 1, member ^ 1)) {
                return Literal.negateIf(literal(member), side == 0);
            }
        }
        return NONE;
    }

    private boolean meets(long[] rows, int side, int a, int b) {
        for (int word = 0; word < WORDS; word++) {
            if ((rows[side * WORDS + word] & table(a, word) & table(b, word)) != 0) {
                return true;
            }
        }
        return false;
    }

    private int count(long[] rows, int side, int a, int b) {
        int count = 0;
        for (int word = 0; word < WORDS; word++) {
            count += Long.bitCount(rows[side * WORDS + word] & (a == NONE ? -1L : table(a, word) & table(b, word)));
        }
        return count;
    }

    /** A member is numbered like a literal: twice its place, and one more for its opposite. */
    private long table(int member, int word) {
        return tables[(member >> 1) * WORDS + word] ^ -(member & 1);
    }

    private int literal(int member) {
        return Literal.of(window.members[member >> 1]) | member & 1;
    }
}
