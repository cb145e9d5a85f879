package org.lelang.verify.safety;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.lelang.verify.problem.Stimulus;

/** The answer to "is this literal never true?". */
public sealed interface Outcome {
    /** More time may give an answer. */
    Outcome OUT_OF_TIME = new Unknown("the time ran out");

    /** It is false in every instant of every run, of any length. */
    record Proved(String method) implements Outcome {}

    /**
     * The inputs of a run in whose last instant, and no other, it is true.
     *
     * @param shortest whether it is known that no run does so sooner
     */
    record Violated(Stimulus run, boolean shortest) implements Outcome {
        /** A shortest run with no values. */
        public Violated(List<BitSet> inputs) {
            this(Stimulus.pure(inputs), true);
        }

        /** The inputs that are present in each instant. */
        public List<BitSet> inputs() {
            return run.stretches().stream()
                    .flatMap(stretch -> Stream.generate(stretch::present).limit(stretch.times()))
                    .toList();
        }
    }

    /** Neither was shown. */
    record Unknown(String reason) implements Outcome {}
}
