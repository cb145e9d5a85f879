package org.lelang.verify.ranges;

import org.lelang.verify.logic.Deadline;

/** Counts the steps of an analysis, and ends it when they are spent. */
final class StepBudget {
    /** Ends one attempt, whose findings are dropped. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private static final long BETWEEN_CHECKS = 100_000;

    private final long total;
    private final Deadline deadline;
    private long spent;
    private long limit;
    private long nextCheck;

    StepBudget(long total, Deadline deadline) {
        this.total = total;
        this.deadline = deadline;
    }

    long left() {
        return total - spent;
    }

    /** Starts an attempt. */
    void allow(long steps) {
        limit = spent + Math.min(steps, left());
    }

    /** Counts work that is done already. */
    void charge(long steps) {
        spent += steps;
    }

    void spend(long steps) {
        spent += steps;
        if (spent > limit) {
            throw new Spent();
        } else if (spent > nextCheck) {
            nextCheck = spent + BETWEEN_CHECKS;
            deadline.check();
        }
    }
}
