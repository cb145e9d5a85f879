package org.lelang.verify.safety;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;

/** Reduces a problem, hands it to an engine, and replays whatever counterexample comes back. */
public final class Prover {
    private Prover() {}

    /** Whether a literal of a circuit is never true. Throws {@link CancellationException} if cancelled. */
    public static Outcome never(Circuit circuit, int literal, Engine engine, Deadline deadline) {
        Circuit whole = circuit.withOutputs(List.of("bad"), literal);
        Circuit reduced = Optimiser.optimise(whole);
        if (reduced.output(0) == Literal.FALSE) {
            return new Outcome.Proved("simplification");
        }
        Outcome outcome =
                switch (engine) {
                    case AUTO -> Race.decide(reduced, deadline);
                    case BDD -> Race.attempt(() -> Reachability.decide(reduced, deadline));
                    case SAT -> Race.attempt(() -> Induction.decide(reduced, deadline));
                    case PDR -> Race.attempt(() -> Pdr.decide(reduced, deadline));
                    case STATES -> Race.attempt(() -> Enumeration.decide(reduced, deadline));
                    case ABC -> Race.attempt(() -> Abc.decide(reduced, deadline));
                };
        if (outcome instanceof Outcome.Violated violated) {
            replay(whole, violated.inputs());
        }
        return outcome;
    }

    private static void replay(Circuit circuit, List<BitSet> inputs) {
        Machine machine = new Machine(circuit);
        int quiet = 0;
        while (quiet < inputs.size() && machine.react(inputs.get(quiet)).isEmpty()) {
            quiet++;
        }
        if (quiet != inputs.size() - 1) {
            throw new IllegalStateException("a counterexample does not replay");
        }
    }
}
