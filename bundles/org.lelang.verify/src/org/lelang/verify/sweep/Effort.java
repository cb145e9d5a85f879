package org.lelang.verify.sweep;

/** Work that is bounded by a count and not by a clock, so that its result is the same on every machine. */
final class Effort {
    private long left;

    Effort(long allowed) {
        left = allowed;
    }

    void spend(long work) {
        left -= work;
    }

    boolean isSpent() {
        return left < 0;
    }
}
