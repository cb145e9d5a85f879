package org.lelang.simulation.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a run compares with the trace that it came from, and with the program as it was before an edit. */
public final class Findings {
    /** For each instant from 1, the outputs that the trace expects, if it says. */
    private final List<Optional<OutputsGiven>> expected = new ArrayList<>();
    /** Traces repeat a few lists of outputs many times. */
    private final Map<OutputsGiven, Optional<OutputsGiven>> shared = new HashMap<>();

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

    /** The outputs that the trace expects. */
    public Optional<OutputsGiven> expected(int instant) {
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

    void expect(int instant, OutputsGiven wanted, OutputsGiven actual) {
        while (expected.size() < instant - 1) {
            expected.add(Optional.empty());
        }
        expected.add(shared.computeIfAbsent(wanted, Optional::of));
        mismatch = mismatch.or(() -> wanted.against(instant, actual));
    }

    void compare(int instant, OutputsGiven before, OutputsGiven actual) {
        change = change.or(() -> before.against(instant, actual));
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
