package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.verify.safety.NuSmv;
import org.lelang.verify.safety.Outcome;

/** The reading of NuSMV's answers, in the form that version 2.5.4 gives them. */
class NuSmvTest {
    private static final String REFUTED =
            """
            *** A banner

            -- invariant !bad  is false
            -- as demonstrated by the following execution sequence
            Trace Description: AG alpha Counterexample
            Trace Type: Counterexample
            -> State: 1.1 <-
              i0 = TRUE
              i1 = FALSE
              w3 = FALSE
              bad = FALSE
            -> State: 1.2 <-
              i1 = TRUE
              w3 = TRUE
              bad = TRUE
            """;

    @Test
    void aStateKeepsWhatItDoesNotList() {
        assertEquals(
                new Outcome.Violated(List.of(BitSet.valueOf(new long[] {1}), BitSet.valueOf(new long[] {3}))),
                NuSmv.read(REFUTED, circuit()));
    }

    @Test
    void onlyAVerdictOnTheInvariantIsAProof() {
        assertEquals(new Outcome.Proved("NuSMV"), NuSmv.read("-- invariant !bad  is true\n", circuit()));
        assertEquals(
                new Outcome.Unknown("NuSMV gave no verdict: aborting: it is true that memory ran out"),
                NuSmv.read("*** A banner\naborting: it is true that memory ran out\n\n", circuit()));
    }

    @Test
    void aCounterexampleThatDoesNotReplayIsNone() {
        assertInstanceOf(Outcome.Unknown.class, NuSmv.read(REFUTED.replace("i1 = TRUE", "i1 = FALSE"), circuit()));
        assertInstanceOf(Outcome.Unknown.class, NuSmv.read(REFUTED.substring(0, REFUTED.indexOf("->")), circuit()));
    }

    private static Circuit circuit() {
        CircuitBuilder builder = new CircuitBuilder("M", List.of("A", "B"));
        int before = builder.addRegister(false);
        builder.setNext(before, builder.input(0));
        builder.addOutput("bad", builder.andAll(new int[] {before, builder.input(0), builder.input(1)}));
        return builder.build();
    }
}
