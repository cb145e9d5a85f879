package org.lelang.verify.sweep;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.rewrite.RewritingPass;

/**
 * The optimiser's second half, for circuits that become code: it merges what is equal in every reachable state, and
 * rewrites what is left, in turns.
 */
public final class Shrinker {
    private static final int MOST_GATES = 20_000;
    private static final int COPIES_IF_REGULAR = 16;
    private static final long SOLVING = 8_000_000;
    private static final long REWRITING = 60_000_000;
    private static final int MOST_ROUNDS = 3;
    private static final int MOST_FRUITLESS = 2;
    /** A step is worth another if it saved one wire in so many. */
    private static final int WORTHWHILE = 50;

    private Shrinker() {}

    /** Takes what {@link Optimiser#optimise} gives. The result has the same outputs and checks in every run. */
    public static Circuit shrink(Circuit circuit) {
        if (circuit.gateCount() > MOST_GATES || isRegular(circuit)) {
            return circuit;
        }
        Effort solving = new Effort(SOLVING);
        Effort rewriting = new Effort(REWRITING);
        Circuit result = circuit;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Circuit before = result;

            Circuit merged = new Correspondence(before, solving)
                    .standIns()
                    .map(standIns -> Optimiser.optimise(Optimiser.substitute(before, standIns)))
                    .orElse(before);
            if (round > 0 && !isWorthwhile(before, merged)) {
                return merged;
            }

            result = rewrite(merged, rewriting);
            if (!isWorthwhile(before, result)) {
                break;
            }
        }
        return result;
    }

    /** Keeps no change that led nowhere. */
    private static Circuit rewrite(Circuit circuit, Effort effort) {
        Circuit best = circuit;
        Circuit latest = circuit;
        for (int fruitless = 0; fruitless < MOST_FRUITLESS && !effort.isSpent(); ) {
            RewritingPass rewriter = new RewritingPass(latest, latest != circuit);
            latest = rewriter.run();
            effort.spend(rewriter.work());
            fruitless = isWorthwhile(best, latest) ? 0 : fruitless + 1;
            best = latest.size() < best.size() ? latest : best;
        }
        return best;
    }

    private static boolean isWorthwhile(Circuit before, Circuit after) {
        return (long) (before.size() - after.size()) * WORTHWHILE > before.size();
    }

    /**
     * Whether it is mostly many copies of a few gates. C evaluates those a word at a time, which gains far more than
     * rewriting would, and only works while the copies stay alike.
     */
    private static boolean isRegular(Circuit circuit) {
        long[] shapes = new long[circuit.size()];
        Arrays.fill(shapes, circuit.registerWire(0), circuit.firstGate(), 1);
        Set<Long> seen = new HashSet<>();
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            shapes[wire] = circuit.isWordGate(wire)
                    ? 2
                    : shape(shapes, circuit.left(wire)) + shape(shapes, circuit.right(wire));
            seen.add(shapes[wire]);
        }
        return seen.size() * COPIES_IF_REGULAR < circuit.gateCount();
    }

    private static long shape(long[] shapes, int literal) {
        long mixed = (2 * shapes[Literal.wire(literal)] + (literal & 1) + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> Integer.SIZE;
    }
}
