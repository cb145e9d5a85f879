package org.lelang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Diagnostic;
import org.lelang.circuit.closed.Machine;
import org.lelang.tests.support.Programs;

/** Each loose or awkward text must behave as its clean twin. */
class SpellingsTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = " ==> ",
            quoteCharacter = '`',
            textBlock =
                    """
            module M; input A B; output: X; Input C; wait A or B or C >> emit X end ==> \
            Input: A, B, C; Output: X; wait A or B or C >> emit X
            module M: state: p; state: q; transition: p [A & ~B] / X -> q q [A | B] -> p end ==> \
            Input: A, B; Output: X; automaton state p; state q; transition initial -> p; p A and not B / X -> q; q A \
            or B -> p;
            module M: Output: X; automaton state p / X geometry: <-1.5,+2> .5; transition initial -> p geometry: \
            <1,1> <2,2>; end ==> Output: X; pause >> sustain X
            module M: Input: immediate; Output: X; wait immediate >> emit X end ==> \
            Input: A; Output: X; wait A >> emit X
            module M: Input: immediate; Output: X; wait immediate immediate >> emit X end ==> \
            Input: A; Output: X; wait immediate A >> emit X
            module M: Input: delayed; Output: sustain; abort { sustain sustain } when delayed end ==> \
            Input: A; Output: X; abort { sustain X } when A
            module M: Input: delayed, B; Output: X; abort { sustain X } when delayed and B end ==> \
            Input: A, B; Output: X; abort { sustain X } when A and B
            module M: Input: strong, B; Output: X; present strong abort { sustain X } when B end ==> \
            Input: A, B; Output: X; present A { weak abort { sustain X } when B }
            module M: Input: weak, B; Output: X; present weak strong abort { sustain X } when B end ==> \
            Input: A, B; Output: X; present A { strong abort { sustain X } when B }
            module input: input input; output output; wait input >> emit output end ==> \
            Input: A; Output: X; wait A >> emit X
            module geometry: Output: geometry; automaton state geometry / geometry geometry: <1,1>; transition \
            initial -> geometry end ==> Output: X; pause >> sustain X
            module M: Input: A; Output: X; automaton state weak; state strong / X; transition initial -> weak weak A \
            -> strong strong not A -> weak end ==> \
            Input: A; Output: X; automaton state p; state q / X; transition initial -> p; p A -> q; q not A -> p;
            module M: Input: A; Output: X; automaton state weak / X; state q; transition initial -> weak; strong \
            weak A -> q; end ==> Input: A; Output: X; automaton state p / X; state q; transition initial -> p; \
            strong p A -> q;
            module weak: Output: X; sustain X end module M: Input: A; Output: X; Run: "." : weak strong abort { run \
            weak } when A end ==> Input: A; Output: X; strong abort { sustain X } when A
            """)
    void behavesAsItsCleanTwin(String loose, String clean) {
        Machine actual = new Machine(Programs.circuit(loose));
        Machine expected = new Machine(Programs.circuit("module M: " + clean + " end"));
        Random random = new Random(1);
        for (int run = 0; run < 20; run++) {
            actual.reset();
            expected.reset();
            for (BitSet inputs : Programs.randomInputs(random, expected.signals(), 8)) {
                assertEquals(expected.react(inputs), actual.react(inputs));
            }
        }
    }

    @Test
    void anImplicitInterfaceIsNamedInTheWarning() {
        List<Diagnostic> found = Programs.build(
                        "module M: state: p; transition: initial -> p; p [A & Y] / X -> p; p [~A] / Y; end")
                .diagnostics();
        assertEquals(
                "M declares no signals, so it is taken to have the input A, and the outputs Y and X",
                found.get(0).message());
    }
}
