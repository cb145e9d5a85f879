package org.lelang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Diagnostic;
import org.lelang.tests.support.Programs;

/** A keyword in the wrong case gets its spelling, even where it first reads as a name or as another keyword. */
class LetterCaseTest {
    @ParameterizedTest
    @CsvSource({
        "wait Immediate A, Immediate, immediate",
        "abort { halt } when Delayed A, Delayed, delayed",
        "wait NOT A, NOT, not",
        "present Not (A) halt, Not, not",
        "automaton state s; transition initial Not A -> s;, Not, not",
        "Run Other, Run, run",
        "pause >> Run Other, Run, run",
        "automaton state s Run Other; transition, Run, run",
        "wait Tick, Tick, tick"
    })
    void theErrorStandsAtTheWordAndSpellsIt(String body, String written, String keyword) {
        String text = "module Main: Input: A; " + body + " end";
        List<Diagnostic> errors = Programs.errors(Programs.build(text));
        assertEquals(1, errors.size(), errors::toString);
        assertEquals(text.indexOf(written), errors.get(0).location().offset());
        assertTrue(errors.get(0).message().matches(".*(write '|mean )" + keyword + "\\b.*"), errors::toString);
    }
}
