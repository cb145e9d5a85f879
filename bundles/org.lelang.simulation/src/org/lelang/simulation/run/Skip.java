package org.lelang.simulation.run;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.simulation.breakpoints.Stop;

/**
 * Runs through many instants in one action, each on the inputs that were chosen for the first. If those are the inputs
 * that the run has recorded there, it follows the record instead, so that looking ahead loses nothing.
 */
public final class Skip {
    /** So that a program that never changes does not fill the run. */
    private static final int LONGEST_SEARCH = 1_000_000;

    private final Simulation run;
    private final Optional<TraceSide> repeated;
    private final Optional<Appearance> start;
    private int left;

    private Skip(Simulation run, int instants, Optional<Appearance> start) {
        this.run = run;
        this.start = start;
        left = instants;
        TraceSide chosen = run.next().chosen();
        boolean isRecorded = run.position() < run.length() && chosen.equals(run.given(run.position() + 1));
        repeated = isRecorded ? Optional.empty() : Optional.of(chosen);
    }

    public static Skip over(Simulation run, int instants) {
        return new Skip(run, instants, Optional.empty());
    }

    /** Up to the first instant whose outputs or states are not those of the instant shown. */
    public static Skip toChange(Simulation run) {
        return new Skip(run, LONGEST_SEARCH, Optional.of(new Appearance(run.model(), run.current())));
    }

    public boolean isOver() {
        return left == 0;
    }

    /** Goes on for at most so many instants. Gives why it is over, unless it has simply run all that it was to. */
    public Optional<Stop> play(int instants) {
        for (int i = 0; i < instants && left > 0; i++) {
            left--;
            repeated.ifPresent(run.next()::propose);
            Optional<Stop> stop = start.isPresent() ? search(start.get()) : run.step();
            if (stop.isPresent()) {
                left = 0;
                return stop;
            }
        }
        return Optional.empty();
    }

    private Optional<Stop> search(Appearance shown) {
        boolean isNew = repeated.isPresent() || run.position() == run.length();
        BitSet before = run.nextState();
        return run.step()
                .or(() -> run.current().flatMap(shown::changesIn).flatMap(Stop::because))
                .or(() -> isNew && before.equals(run.nextState())
                        ? Stop.because(
                                "Nothing will change with these inputs. To let a count run, give what it counts.")
                        : Optional.empty())
                .or(() -> isOver()
                        ? Stop.because(String.format(
                                Locale.ROOT, "No output and no state has changed in %,d instants.", LONGEST_SEARCH))
                        : Optional.empty());
    }
}
