package org.lelang.verify.safety;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.sweep.Sweep;

/** Decides whether the first output of a circuit of bits alone is never true. A violation is a shortest. */
final class BitProver {
    /** The share of its registers that a swept circuit may keep, for the engines to start again on it. */
    private static final double WORTH_A_RESTART = 0.9;

    private volatile Optional<Circuit> swept = Optional.empty();

    private final Duration delay;

    private BitProver(Duration delay) {
        this.delay = delay;
    }

    /** Takes how long {@link Engine#AUTO} tries only reachability and property-directed reachability. */
    static Outcome decide(Circuit circuit, Engine engine, Duration delay, Deadline deadline) {
        if (circuit.hasWords()) {
            throw new IllegalArgumentException("the engines would not see the words of this circuit");
        } else if (circuit.output(0) == Literal.FALSE) {
            return new Outcome.Proved("simplification");
        }
        return switch (engine) {
            case AUTO -> new BitProver(delay).race(circuit, deadline);
            case BDD -> Race.attempt(() -> Reachability.decide(circuit, deadline));
            case SAT -> Race.attempt(() -> Induction.decide(circuit, deadline));
            case PDR -> Race.attempt(() -> Pdr.decide(circuit, deadline));
            case STATES -> Race.attempt(() -> Enumeration.decide(circuit, deadline));
            case ABC -> Race.attempt(() -> Abc.decide(circuit, deadline));
            case NUSMV -> Race.attempt(() -> NuSmv.decide(circuit, deadline));
        };
    }

    /** Sweeping runs beside the engines, so that it holds up no answer where it is slow and finds nothing. */
    private Outcome race(Circuit circuit, Deadline deadline) {
        List<Race.Lane> lanes = new ArrayList<>(engines(circuit));
        lanes.add(Race.after(delay, time -> sweep(circuit, time)));
        Outcome outcome = Race.run(lanes, deadline.orWhen(() -> swept.isPresent()));
        return outcome instanceof Outcome.Unknown
                ? swept.map(smaller -> Race.run(engines(smaller), deadline)).orElse(outcome)
                : outcome;
    }

    private List<Race.Lane> engines(Circuit circuit) {
        return List.of(
                time -> Reachability.decide(circuit, time),
                Race.after(delay, time -> Enumeration.decide(circuit, time)),
                time -> Pdr.decide(circuit, time),
                Race.after(delay, time -> Induction.decide(circuit, time)));
    }

    private Outcome sweep(Circuit whole, Deadline deadline) {
        Circuit smaller = Sweep.reduce(whole, deadline);
        if (smaller.output(0) == Literal.FALSE) {
            return new Outcome.Proved("induction on pairs of like registers");
        }
        if (smaller.registerCount() < WORTH_A_RESTART * whole.registerCount()) {
            swept = Optional.of(smaller);
        }
        return Race.NO_PART;
    }
}
