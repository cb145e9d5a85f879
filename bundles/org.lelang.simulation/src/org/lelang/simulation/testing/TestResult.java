package org.lelang.simulation.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lelang.base.Diagnostic;

/**
 * The outcome of one trace file.
 *
 * @param failure why it failed, if it did
 * @param line the line of the first instant that differs, else 0
 * @param errors the faults, in the trace or in its program, that kept it from running
 * @param incidents the faults and broken contracts as it ran, which do not fail it
 */
public record TestResult(
        Path trace, Optional<String> failure, int line, List<Diagnostic> errors, List<IncidentLog.Entry> incidents) {
    static TestResult unrunnable(Path trace, String reason, List<Diagnostic> errors) {
        return new TestResult(trace, Optional.of(reason), 0, errors, List.of());
    }

    public boolean passed() {
        return failure.isEmpty();
    }

    /** {@code 2 passed, 1 failed}. */
    public static String summary(List<TestResult> results) {
        long passed = results.stream().filter(TestResult::passed).count();
        return passed + " passed, " + (results.size() - passed) + " failed";
    }
}
