package org.lelang.backends.c;

/** A value that the step computes: a word, or a bit that is 0 or 1. Until a statement gives it more, it is 0. */
record Variable(Kind kind, int number) {
    enum Kind {
        BIT("t"),
        WORD("w"),
        /** A word of the next state. */
        NEXT("next"),
        /** A word of the packed outputs. */
        OUT("out");

        final String stem;

        Kind(String stem) {
            this.stem = stem;
        }
    }

    String name() {
        return kind.stem + number;
    }

    /** Whether it is read when the instant is over. */
    boolean isResult() {
        return kind == Kind.NEXT || kind == Kind.OUT;
    }

    String type() {
        return kind == Kind.BIT ? "unsigned" : "uint64_t";
    }
}
