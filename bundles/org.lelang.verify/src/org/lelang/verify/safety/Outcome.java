package org.lelang.verify.safety;

import java.util.BitSet;
import java.util.List;

/** The answer to "is this output never true?". */
public sealed interface Outcome {
    /** It is false in every instant of every run, of any length. */
    record Proved(String method) implements Outcome {}

    /** The inputs of a shortest run in whose last instant it is true. */
    record Violated(List<BitSet> inputs) implements Outcome {}

    /** Neither was shown. */
    record Unknown(String reason) implements Outcome {}
}
