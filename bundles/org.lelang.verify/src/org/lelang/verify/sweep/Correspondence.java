package org.lelang.verify.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;

/**
 * Finds the bits of a circuit, gates as well as registers, that are equal in every state that it can reach. Random runs
 * suggest classes. Those are split until they hold in the first instant, and in any instant after one where they hold
 * (van Eijk, as in {@link org.lelang.circuit.closed.RegisterClasses}). Word gates are taken to be free,
 * so what is found holds whatever the data.
 */
final class Correspondence {
    private static final int QUIET_INSTANTS = 48;
    private static final int MOST_CONFLICTS = 100;
    private static final int INSTANTS_AFTER_A_WITNESS = 3;

    private final Circuit circuit;
    private final Effort effort;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Partition classes;
    /** Each wire's literal that is false in the first sample, so that opposite wires fall in one class. */
    private final int[] upright;

    private final BitSet free = new BitSet();
    private final long[] values;
    private final long[] state;

    Correspondence(Circuit circuit, Effort effort) {
        this.circuit = circuit;
        this.effort = effort;
        classes = new Partition(circuit.size());
        upright = new int[circuit.size()];
        values = new long[circuit.size()];
        state = new long[circuit.registerCount()];
        free.set(1, circuit.registerWire(0));
        IntStream.range(circuit.firstGate(), circuit.size())
                .filter(circuit::isWordGate)
                .forEach(free::set);
    }

    /** A stand-in for each wire, unless the effort runs out before the proof is whole. */
    Optional<int[]> standIns() {
        restart();
        simulate(wire -> random.nextLong());
        Arrays.setAll(upright, wire -> Literal.negateIf(Literal.of(wire), (values[wire] & 1) != 0));
        classes.split(this::sampled);
        for (int run = 0; run < 2; run++) {
            for (int quiet = 0; quiet < QUIET_INSTANTS && !effort.isSpent(); quiet++) {
                quiet = step(wire -> biased()) ? 0 : quiet;
            }
            restart();
        }
        for (boolean first : new boolean[] {true, false}) {
            while (!effort.isSpent() && !holds(first)) {
                effort.spend(circuit.size());
            }
        }
        return effort.isSpent()
                ? Optional.empty()
                : Optional.of(
                        IntStream.range(0, circuit.size()).map(this::standIn).toArray());
    }

    /** Whether the classes hold in the first instant, or else whether they last. If not, some are split. */
    private boolean holds(boolean first) {
        int size = circuit.size();
        GateSolver solver = new GateSolver(2 * size, 4 * size, MOST_CONFLICTS, Deadline.never());
        int[] before = new int[size];
        for (int wire = 1; wire < size && !first; wire++) {
            int own = isGate(wire) ? conjunction(solver, wire, before) : Literal.of(size + wire);
            before[wire] = classes.leader(wire) == wire ? own : Literal.map(standIn(wire), before);
            if (isGate(wire)) {
                solver.assumeEqual(own, before[wire]);
            }
        }
        IntUnaryOperator held = register -> first
                ? Literal.negateIf(Literal.FALSE, circuit.initial(register))
                : Literal.map(circuit.next(register), before);
        boolean holds = true;
        int[] now = new int[size];
        for (int wire = 1; wire < size && !effort.isSpent(); wire++) {
            now[wire] = isGate(wire)
                    ? conjunction(solver, wire, now)
                    : free.get(wire) ? Literal.of(wire) : held.applyAsInt(wire - circuit.registerWire(0));
            while (classes.leader(wire) != wire) {
                int other = Literal.map(standIn(wire), now);
                GateSolver.Verdict verdict = solver.compare(now[wire], other);
                if (verdict == GateSolver.Verdict.EQUAL) {
                    now[wire] = other;
                    break;
                }
                holds = false;
                int parted = wire;
                int leader = classes.leader(wire);
                if (verdict == GateSolver.Verdict.DIFFERENT) {
                    replay(solver, held);
                }
                if (classes.leader(wire) == leader) {
                    classes.split(member -> member == parted ? 1 : 0);
                }
            }
            effort.spend(solver.takeWork());
        }
        return holds;
    }

    /** The witness is one sample of 64. All start from its state, whose successors keep every class that can last. */
    private void replay(GateSolver solver, IntUnaryOperator held) {
        Arrays.setAll(state, register -> solver.valueOf(held.applyAsInt(register)) ? -1L : 0L);
        step(wire -> biased() & ~1L | (solver.valueOf(Literal.of(wire)) ? 1 : 0));
        for (int quiet = 0; quiet < INSTANTS_AFTER_A_WITNESS; quiet++) {
            quiet = step(wire -> biased()) ? 0 : quiet;
        }
    }

    private boolean step(IntToLongFunction given) {
        simulate(given);
        effort.spend(circuit.size() / 8);
        return classes.split(this::sampled);
    }

    private void restart() {
        Arrays.setAll(state, register -> circuit.initial(register) ? -1L : 0L);
    }

    private void simulate(IntToLongFunction given) {
        for (int wire = 1; wire < values.length; wire++) {
            values[wire] = free.get(wire)
                    ? given.applyAsLong(wire)
                    : wire < circuit.firstGate()
                            ? state[wire - circuit.registerWire(0)]
                            : value(circuit.left(wire)) & value(circuit.right(wire));
        }
        Arrays.setAll(state, register -> value(circuit.next(register)));
    }

    /** In a quarter of the samples a signal is rare, and in a quarter nearly always there. */
    private long biased() {
        long rare = random.nextLong() & random.nextLong() & random.nextLong();
        return random.nextLong() << Integer.SIZE | rare & 0xFFFFL | ~rare & 0xFFFF0000L;
    }

    private boolean isGate(int wire) {
        return wire >= circuit.firstGate() && !free.get(wire);
    }

    private int conjunction(GateSolver solver, int wire, int[] frame) {
        return solver.and(Literal.map(circuit.left(wire), frame), Literal.map(circuit.right(wire), frame));
    }

    private int standIn(int wire) {
        return Literal.negateIf(upright[classes.leader(wire)], Literal.isNegated(upright[wire]));
    }

    private long sampled(int wire) {
        return value(upright[wire]);
    }

    private long value(int literal) {
        return values[Literal.wire(literal)] ^ -(literal & 1);
    }
}
