package org.lelang.verify.safety;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.bits.Blaster;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.ranges.RangeAnalysis;

/**
 * Decides a problem with words. A named engine gets it blasted. {@link Engine#AUTO} first tries what does not grow with
 * the numbers: ranges, then free counts, then jumps over the counts. An abstraction only ever proves, and a run that it
 * suggests counts only once it has been replayed.
 */
final class WordProver {
    private static final Duration GLANCE = Duration.ofSeconds(3);
    /** The searches that win less often start so much later, since each takes its share of the processors. */
    private static final Duration SECOND_WAVE = Duration.ofSeconds(2);

    private static final Duration SHORTENING = Duration.ofSeconds(10);

    private static final Outcome BY_RANGES = new Outcome.Proved("ranges");

    private final Engine engine;

    WordProver(Engine engine) {
        this.engine = engine;
    }

    /** Takes a reduced problem. */
    Outcome decide(SafetyProblem problem, boolean shorten, Deadline deadline) {
        Outcome outcome = search(problem, deadline);
        Deadline grace = deadline.atMost(SHORTENING);
        while (shorten && outcome instanceof Outcome.Violated found && !found.shortest()) {
            deadline.report("Looking for a shorter trace");
            Outcome sooner = Race.attempt(
                    () -> search(problem.within(found.run().length() - 1).reduced(), grace));
            if (!(sooner instanceof Outcome.Violated)) {
                return new Outcome.Violated(found.run(), sooner instanceof Outcome.Proved);
            }
            outcome = sooner;
        }
        return outcome;
    }

    private Outcome search(SafetyProblem problem, Deadline deadline) {
        try {
            SafetyProblem narrow = problem;
            if (engine == Engine.AUTO) {
                deadline.report("Working out ranges");
                long steps = problem.computesReals() ? RangeAnalysis.THOROUGH : RangeAnalysis.BRIEF;
                RangeProof ranges = new RangeProof(problem, steps, deadline);
                if (ranges.proves()) {
                    return BY_RANGES;
                }
                narrow = ranges.narrowed(problem.computesReals());
            }
            Optional<Stimulus> quick = engine == Engine.AUTO
                    ? RandomRuns.violation(problem, Optional.empty(), RandomRuns.FEW_STEPS, deadline)
                    : Optional.empty();
            if (quick.isEmpty()) {
                return onBits(problem, narrow, deadline);
            }
            // The engines give plainer traces, and shortest ones, where they are quick too.
            SafetyProblem narrowed = narrow;
            Deadline glance = deadline.atMost(SECOND_WAVE);
            return Race.attempt(() -> onBits(problem, narrowed, glance)) instanceof Outcome.Violated found
                            && found.run().length() <= quick.get().length()
                    ? found
                    : new Outcome.Violated(quick.get(), false);
        } catch (DiagnosticException tooLarge) {
            return new Outcome.Unknown(
                    String.format(Locale.ROOT, "the arithmetic takes more than %,d gates", Blaster.MOST_GATES));
        }
    }

    private Outcome onBits(SafetyProblem problem, SafetyProblem narrow, Deadline deadline) {
        return problem.computesReals()
                ? withReals(problem, narrow, deadline)
                : onIntegers(narrow.withoutReals(), deadline);
    }

    private Outcome withReals(SafetyProblem problem, SafetyProblem narrow, Deadline deadline) {
        Deadline half = deadline.atMost(deadline.remaining().dividedBy(2));
        Outcome rough = Race.attempt(() -> onIntegers(narrow.withoutReals(), half));
        if (rough instanceof Outcome.Proved proved) {
            return new Outcome.Proved(proved.method() + ", whatever the reals");
        }
        Optional<Outcome.Violated> hint =
                rough instanceof Outcome.Violated suggested ? Optional.of(suggested) : Optional.empty();
        return RandomRuns.violation(problem, hint.map(Outcome.Violated::run), RandomRuns.MANY_STEPS, deadline)
                .<Outcome>map(run -> new Outcome.Violated(
                        run,
                        hint.filter(least -> least.shortest() && least.run().length() == run.length())
                                .isPresent()))
                .orElse(
                        hint.isEmpty()
                                ? rough
                                : new Outcome.Unknown("it depends on reals; their ranges do not rule it out, and"
                                        + " simulation found no trace"));
    }

    private Outcome onIntegers(SafetyProblem problem, Deadline deadline) {
        if (engine != Engine.AUTO) {
            return exactly(problem, engine, deadline);
        }
        List<Race.Lane> lanes = new ArrayList<>();
        lanes.add(time -> exactly(problem, engine, time));
        lanes.add(Race.after(SECOND_WAVE, time -> withInvariants(problem, time)));

        lanes.add(Race.after(SECOND_WAVE, time -> simulate(problem, time)));
        Counters counters = new Counters(problem.circuit());
        if (!counters.wires().isEmpty()) {
            Deadline glance =
                    deadline.atMost(GLANCE).atMost(deadline.remaining().dividedBy(3));
            Outcome rough = withFreeCounts(problem, counters, glance);
            if (!(rough instanceof Outcome.Unknown)) {
                return rough;
            }
            lanes.add(time -> Jumps.search(problem, counters, time));
        }
        return Race.run(lanes, deadline);
    }

    private static Outcome simulate(SafetyProblem problem, Deadline deadline) {
        return RandomRuns.violation(problem, Optional.empty(), RandomRuns.MANY_STEPS, deadline)
                .<Outcome>map(run -> new Outcome.Violated(run, false))
                .orElse(Race.NO_PART);
    }

    private static Outcome withInvariants(SafetyProblem problem, Deadline deadline) {
        RangeProof ranges = new RangeProof(problem, RangeAnalysis.THOROUGH, deadline);
        if (ranges.proves()) {
            return BY_RANGES;
        }
        return exactly(ranges.narrowed(true), Engine.SAT, deadline) instanceof Outcome.Proved proved
                ? new Outcome.Proved("ranges and " + proved.method())
                : Race.NO_PART;
    }

    private Outcome withFreeCounts(SafetyProblem problem, Counters counters, Deadline deadline) {
        Outcome rough = exactly(problem.freeing(counters.wires()).reduced(), engine, deadline);
        if (rough instanceof Outcome.Violated suggested) {
            return problem.violation(suggested.run().on(problem.circuit().signals()), deadline.lifted())
                    .<Outcome>map(run -> new Outcome.Violated(run, true))
                    .orElse(Race.NO_PART);
        }
        return rough instanceof Outcome.Proved proved
                ? new Outcome.Proved(proved.method() + ", whatever the counts")
                : rough;
    }

    private static Outcome exactly(SafetyProblem problem, Engine engine, Deadline deadline) {
        Outcome outcome = BitProver.decide(problem.blasted(), engine, SECOND_WAVE, deadline);
        return outcome instanceof Outcome.Violated bits
                ? new Outcome.Violated(bits.run().unblasted(problem.circuit().signals()), true)
                : outcome;
    }
}
