package org.lelang.verify.sweep;

import java.util.Arrays;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;

/**
 * Finds the gates that are equal within one instant, given that some registers are. Samples say which may be equal,
 * and only the solver that they are. It goes from the leaves on, so each proof builds on the merges below it.
 */
final class GateSweep {
    private static final int RANDOM_WORDS = 32;
    private static final int MOST_CONFLICTS = 10_000;

    private final Circuit circuit;
    private final int[] assumed;
    private final Samples samples;
    private final Deadline deadline;
    private final Partition classes;
    private final GateSolver solver;
    /** Each wire's literal that is false in the first sample, so that opposite wires fall in one class. */
    private final int[] upright;
    /** Each wire's literal among the solver's gates. */
    private final int[] merged;

    private GateSweep(Circuit circuit, int[] assumed, Samples samples, Deadline deadline) {
        this.circuit = circuit;
        this.assumed = assumed;
        this.samples = samples;
        this.deadline = deadline;
        classes = new Partition(circuit.size());
        solver = new GateSolver(circuit.firstGate(), circuit.size(), MOST_CONFLICTS, deadline);
        merged = Arrays.copyOf(assumed, circuit.size());
        upright = new int[circuit.size()];
    }

    /** Takes a stand-in for each leaf, and gives one for each wire: the literal of the first wire shown equal. */
    static int[] standIns(Circuit circuit, int[] assumed, Samples samples, Deadline deadline) {
        return new GateSweep(circuit, assumed, samples, deadline).run();
    }

    private int[] run() {
        samples.evaluate(samples.random(), assumed);
        Arrays.setAll(upright, wire -> Literal.negateIf(Literal.of(wire), (samples.value(Literal.of(wire)) & 1) != 0));
        for (int word = 0; word < RANDOM_WORDS; word++) {
            split(samples.random());
        }
        samples.kept().forEach(this::split);
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            merged[wire] = merge(wire);
        }
        int[] first = new int[circuit.size()];
        for (int wire = circuit.size() - 1; wire >= 0; wire--) {
            first[Literal.wire(merged[wire])] = Literal.negateIf(Literal.of(wire), Literal.isNegated(merged[wire]));
        }
        return Arrays.stream(merged).map(literal -> Literal.map(literal, first)).toArray();
    }

    private int merge(int wire) {
        int own = solver.and(Literal.map(circuit.left(wire), merged), Literal.map(circuit.right(wire), merged));
        while (classes.leader(wire) != wire) {
            int leader = classes.leader(wire);
            int other = Literal.negateIf(Literal.map(upright[leader], merged), Literal.isNegated(upright[wire]));
            GateSolver.Verdict verdict = solver.compare(own, other);
            if (verdict != GateSolver.Verdict.DIFFERENT) {
                return verdict == GateSolver.Verdict.EQUAL ? other : own;
            }
            split(around(solver.witness()));
            if (classes.leader(wire) == leader) {
                throw new IllegalStateException("a difference of two gates does not replay");
            }
        }
        return own;
    }

    /** The witness, and 63 samples that differ from it in one leaf: they tend to part the gates nearby too. */
    private long[] around(int[] witness) {
        long[] leaves = samples.random();
        for (int literal : witness) {
            leaves[Literal.wire(literal)] = Literal.isNegated(literal) ? 0L : -1L;
        }
        for (int lane = 1; lane < Long.SIZE && witness.length > 0; lane++) {
            leaves[Literal.wire(witness[samples.anyBelow(witness.length)])] ^= 1L << lane;
        }
        samples.keep(leaves);
        return leaves;
    }

    private void split(long[] leaves) {
        deadline.check();
        samples.evaluate(leaves, assumed);
        classes.split(wire -> samples.value(upright[wire]));
    }
}
