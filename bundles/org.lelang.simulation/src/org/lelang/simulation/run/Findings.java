package org.lelang.simulation.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a run compares with the trace that it came from, and with the program as it was before an edit. */
public final class Findings {
    /** For each instant from 1, the outputs that the trace expects, if it says. */
    private final List<Optional<List<String>>> expected = new ArrayList<>();
    /** Traces repeat a few lists of outputs many times. */
    private final Map<List<String>, Optional<List<String>>> shared = new HashMap<>();

    private Optional<Difference> mismatch = Optional.empty();
    private Optional<Difference> change = Optional.empty();

    Findings() {}

    Findings(Findings other) {
        expected.addAll(other.expected);
        mismatch = other.mismatch;
        change = other.change;
    }

    /** Whether the run holds an instant whose outputs a trace gives. */
    public boolean hasExpectations() {
        return !expected.isEmpty();
    }

    public Optional<List<String>> expected(int instant) {
        return instant >= 1 && instant <= expected.size() ? expected.get(instant - 1) : Optional.empty();
    }

    /** The first instant whose outputs are not those that the trace expects. */
    public Optional<Difference> mismatch() {
        return mismatch;
    }

    /** The first instant whose outputs the last edit changed. */
    public Optional<Difference> change() {
        return change;
    }

    void expect(int instant, List<String> wanted, List<String> actual) {
        while (expected.size() < instant - 1) {
            expected.add(Optional.empty());
        }
        expected.add(shared.computeIfAbsent(wanted, Optional::of));
        mismatch = mismatch.or(() -> Difference.between(instant, wanted, actual));
    }

    void compare(int instant, List<String> before, List<String> actual) {
        change = change.or(() -> Difference.between(instant, before, actual));
    }

    void forgetAfter(int instant) {
        while (expected.size() > instant
                || !expected.isEmpty() && expected(expected.size()).isEmpty()) {
            expected.remove(expected.size() - 1);
        }
        mismatch = mismatch.filter(found -> found.instant() <= instant);
        change = change.filter(found -> found.instant() <= instant);
    }
}
