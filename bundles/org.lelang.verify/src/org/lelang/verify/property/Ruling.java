package org.lelang.verify.property;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lelang.base.Location;
import org.lelang.verify.safety.Outcome;

/**
 * The verdict on a claim.
 *
 * @param place that of a contract, or of the fault that was found
 */
public record Ruling(Claim claim, Outcome outcome, Optional<Location> place) {
    /** {@code proved}, {@code violated} or {@code unknown}. */
    public String verdict() {
        return outcome instanceof Outcome.Proved ? "proved" : violation().isPresent() ? "violated" : "unknown";
    }

    public Optional<Outcome.Violated> violation() {
        return outcome instanceof Outcome.Violated found ? Optional.of(found) : Optional.empty();
    }

    /** The shortest violation of any. */
    public static Optional<Ruling> soonest(List<Ruling> rulings) {
        return rulings.stream()
                .filter(ruling -> ruling.violation().isPresent())
                .min(Comparator.comparingLong(
                        ruling -> ruling.violation().orElseThrow().run().length()));
    }

    /** When a run ends, with a warning if another may do so sooner. */
    static String when(Outcome.Violated found) {
        return "in instant " + found.run().length() + (found.shortest() ? "" : " (a shorter trace may exist)");
    }
}
