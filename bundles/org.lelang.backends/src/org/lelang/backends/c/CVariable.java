package org.lelang.backends.c;

/**
 * A value that the step computes: a number, a word of bits, or a bit that is 0 or 1. Until a statement gives it more,
 * it is 0.
 */
record CVariable(Kind kind, int number, String type) {
    enum Kind {
        BIT("t"),
        WORD("w"),
        /** A word of the next state. */
        NEXT("next"),
        /** A word of the packed outputs. */
        OUT("out"),
        NUMBER("n"),
        /** A word register or an output's value, which has its place outside the step and is never read. */
        SINK("");

        final String stem;

        Kind(String stem) {
            this.stem = stem;
        }
    }

    /** Of bits. */
    CVariable(Kind kind, int number) {
        this(kind, number, kind == Kind.BIT ? "unsigned" : "uint64_t");
    }

    String name() {
        return kind.stem + number;
    }

    /** Whether it is read when the instant is over. */
    boolean isResult() {
        return kind == Kind.NEXT || kind == Kind.OUT;
    }
}
