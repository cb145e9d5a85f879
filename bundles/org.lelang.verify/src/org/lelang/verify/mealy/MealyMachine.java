package org.lelang.verify.mealy;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.lelang.base.DeepStack;
import org.lelang.base.Progress;
import org.lelang.circuit.bits.Blaster;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.verify.logic.Bdds;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.SafetyProblem;

/**
 * A machine in which no two states answer alike. State 0 is the one before the first instant.
 *
 * @param states for each, its moves; their tests exclude each other and together cover every input
 */
public record MealyMachine(ModuleInterface signals, List<List<Move>> states) {
    /** The most states of a circuit that are explored, before merging. */
    public static final int MOST_STATES = 5_000;

    /** The most moves, and the most products in all the tests. */
    public static final int MOST_MOVES = 200_000;

    /** A machine that is past a limit. The message says which. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private TooLarge(String message) {
            super(message);
        }

        TooLarge(ModuleInterface signals, String what) {
            this("the automaton of " + signals.name() + " is too large to list: " + what + "; try one of its modules");
        }
    }

    /** The inputs that must be present and those that must be absent. */
    public record Product(BitSet present, BitSet absent) {}

    /** A transition, whose test is a sum of products. */
    public record Move(List<Product> test, BitSet outputs, int target) {}

    /** Throws {@link TooLarge} past a limit, and {@link CancellationException} if cancelled. */
    public static MealyMachine of(Circuit program, Progress progress) {
        ModuleInterface signals = program.signals();
        if (signals.hasValues()) {
            throw new TooLarge(signals.name() + " has inputs or outputs with values, which a listed automaton cannot"
                    + " have; try a module with pure signals, whatever its counts and variables");
        }
        Circuit answering = program.checks().isEmpty() ? program : Optimiser.optimise(program.withChecks(List.of()));
        if (Blaster.hasReals(answering)) {
            throw new TooLarge(signals.name() + " computes with reals, whose states cannot be listed");
        }
        Circuit circuit = answering.hasWords() ? Optimiser.optimise(SafetyProblem.bits(answering)) : answering;
        Deadline deadline = new Deadline(Duration.ofMinutes(1), progress);
        return DeepStack.call(() -> {
            try {
                Bdds bdds = new Bdds(circuit.inputCount(), deadline);
                List<List<Guarded>> minimal =
                        Minimiser.minimise(new Explorer(circuit, bdds, deadline).explore(), bdds, deadline);
                Covers covers = new Covers(bdds, circuit.signals());
                return new MealyMachine(
                        signals,
                        minimal.stream()
                                .map(moves -> moves.stream()
                                        .map(move -> new Move(covers.of(move.guard()), move.outputs(), move.target()))
                                        .toList())
                                .toList());
            } catch (Bdds.TooLarge | Deadline.Passed exhausted) {
                throw new TooLarge(circuit.signals(), String.valueOf(exhausted.getMessage()));
            }
        });
    }

    static TooLarge past(ModuleInterface signals, int limit, String things) {
        return new TooLarge(signals, String.format(Locale.ROOT, "it has more than %,d %s", limit, things));
    }
}
