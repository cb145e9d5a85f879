package org.lelang.verify.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;

/**
 * Evaluates one instant of a circuit on 64 samples at once. A sample gives a bit to each leaf: the inputs, and the
 * registers. The samples are the same in every run.
 */
final class Samples {
    private static final int MOST_KEPT = 512;
    private static final int MOST_KEPT_WORDS = 4_000_000;
    private static final long QUARTER = 0xFFFF;

    private final Circuit circuit;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Deque<long[]> kept = new ArrayDeque<>();
    private final long[] values;

    Samples(Circuit circuit) {
        this.circuit = circuit;
        values = new long[circuit.size()];
    }

    /** A quarter of the samples are nearly all 0, and a quarter nearly all 1, which long conjunctions need. */
    long[] random() {
        long[] leaves = new long[circuit.firstGate()];
        for (int wire = 1; wire < leaves.length; wire++) {
            long rare = random.nextLong() & random.nextLong() & random.nextLong();
            leaves[wire] = random.nextLong() << Integer.SIZE | rare & QUARTER | ~rare & QUARTER << Short.SIZE;
        }
        return leaves;
    }

    int anyBelow(int bound) {
        return random.nextInt(bound);
    }

    /** Remembers samples that took a solver to find. */
    void keep(long[] leaves) {
        kept.add(leaves);
        if (kept.size() > Math.min(MOST_KEPT, MOST_KEPT_WORDS / leaves.length)) {
            kept.remove();
        }
    }

    List<long[]> kept() {
        return List.copyOf(kept);
    }

    /** Each leaf takes the value of its stand-in, which is itself or the literal of an earlier leaf. */
    void evaluate(long[] leaves, int[] standIns) {
        for (int wire = 1; wire < leaves.length; wire++) {
            values[wire] = standIns[wire] == Literal.of(wire) ? leaves[wire] : value(standIns[wire]);
        }
        for (int wire = leaves.length; wire < values.length; wire++) {
            values[wire] = value(circuit.left(wire)) & value(circuit.right(wire));
        }
    }

    /** A literal's bits in the last evaluation. */
    long value(int literal) {
        return values[Literal.wire(literal)] ^ (Literal.isNegated(literal) ? -1L : 0L);
    }
}
