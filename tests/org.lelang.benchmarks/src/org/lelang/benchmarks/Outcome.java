package org.lelang.benchmarks;

/**
 * How a process went. Its times, in seconds, are NaN unless it succeeded.
 *
 * @param failure empty if it succeeded, else a few words for a table
 * @param cpu with that of the processes that it started
 */
record Outcome(String failure, double elapsed, double cpu, String printed) {
    static final Outcome NOT_RUN = failed("not run", "");

    static Outcome failed(String failure, String printed) {
        return new Outcome(failure, Double.NaN, Double.NaN, printed);
    }

    boolean succeeded() {
        return failure.isEmpty();
    }

    /** For our own commands, whose failure ends the benchmark. */
    Outcome require() {
        if (!succeeded()) {
            throw new IllegalStateException(failure + "\n" + printed);
        }
        return this;
    }

    /** The figure, or why there is none. */
    String cell(double figure) {
        return succeeded() ? Table.figure(figure) : failure;
    }
}
