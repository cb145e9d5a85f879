package org.lelang.circuit.netlist;

import org.lelang.base.IntList;

/** A list of {@link Literal}s for each wire, all in one array. */
public final class Edges {
    private final int[] first;
    private final int[] literals;

    private Edges(int[] first, int[] literals) {
        this.first = first;
        this.literals = literals;
    }

    /** Gives each wire in {@code from} the literal at the same place in {@code to}, keeping their order. */
    public static Edges of(int size, IntList from, IntList to) {
        int[] first = new int[size + 1];
        for (int i = 0; i < from.size(); i++) {
            first[from.get(i)]++;
        }
        accumulate(first);
        int[] literals = new int[to.size()];
        for (int i = from.size() - 1; i >= 0; i--) {
            literals[--first[from.get(i)]] = to.get(i);
        }
        return new Edges(first, literals);
    }

    public int size() {
        return first.length - 1;
    }

    public int count(int wire) {
        return first[wire + 1] - first[wire];
    }

    public int get(int wire, int index) {
        return literals[first[wire] + index];
    }

    /** The wire of {@link #get}. */
    public int target(int wire, int index) {
        return Literal.wire(get(wire, index));
    }

    Edges reversed() {
        int[] starts = new int[first.length];
        for (int literal : literals) {
            starts[Literal.wire(literal)]++;
        }
        accumulate(starts);
        int[] readers = new int[literals.length];
        for (int wire = size() - 1; wire >= 0; wire--) {
            for (int i = first[wire + 1] - 1; i >= first[wire]; i--) {
                readers[--starts[Literal.wire(literals[i])]] =
                        Literal.negateIf(Literal.of(wire), Literal.isNegated(literals[i]));
            }
        }
        return new Edges(starts, readers);
    }

    /** Turns counts into the ends of their ranges; filling each range backwards then leaves its start. */
    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }
}
