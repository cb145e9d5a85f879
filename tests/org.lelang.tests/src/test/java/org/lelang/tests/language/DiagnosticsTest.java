package org.lelang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.base.Diagnostic;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** Each case has exactly one diagnostic, whose range stands between « and ». */
class DiagnosticsTest {
    private static final String CALLEE = "\nmodule W: Input: I; Output: O; wait I >> emit O end\n";

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ==> ",
            quoteCharacter = '`',
            textBlock =
                    """
            Input: Start; wait «Strat» >> wait Strat ==> unknown-signal ==> did you mean Start?
            Output: X; local S { emit S } >> present «S» { emit X } ==> unknown-signal ==> ends at its closing brace
            Input: A; Output: O; run W[A\\«J»] ==> unknown-signal ==> W has no signal J
            Input: A; Output: O; run W[I\\«A»] ==> unknown-signal ==> the caller's signal comes first: A\\I
            Output: O; run W[«B»\\I] ==> unknown-signal ==> there is no signal B
            automaton state idle; transition initial -> «idel»; idel -> idle; ==> unknown-state ==> did you mean idle?
            automaton state s; transition «Initial» -> s; ==> unknown-state ==> did you mean initial?
            Input: A; run «Nowhere» || run Nowhere ==> unknown-module ==> there is no module Nowhere
            Input: A, «A»; wait A ==> duplicate ==> already declared
            Input: A; Output: «A»; emit A ==> duplicate ==> both an input and an output
            automaton state s; state «s»; transition initial -> s; ==> duplicate ==> already declared
            Input: A; Output: O; run W[A\\I, A\\«I»] ==> duplicate ==> renamed twice
            pause end module «Main»: halt ==> duplicate ==> module Main is already declared
            Input: A; sustain «A» ==> emit-input ==> A is an input
            Input: I, A; run W[«A»\\O] ==> emit-input ==> cannot be bound to the input A
            Input: I, O; run «W» ==> emit-input ==> cannot be bound to the input O
            Input: A; automaton state s / «A»; transition initial -> s; ==> emit-input ==> A is an input
            run «W» ==> unbound-signal ==> needs the signals I and O
            pause >> run «Main» ==> recursion ==> Main runs itself
            run «B» end module B: run Main ==> recursion ==> Main -> B -> Main
            Input: A; «loop» { present A { pause } } ==> instantaneous-loop ==> put a 'pause' on every path
            Input: A; «loop» { wait immediate A } ==> instantaneous-loop ==> can end in the instant
            Input: A; «loop» { strong abort { halt } when A } ==> instantaneous-loop ==> write 'when delayed'
            loop { «loop» { nothing } } ==> instantaneous-loop ==> can end in the instant
            automaton state s final; transition initial -> s; «s -> s;» ==> automaton ==> s is final
            automaton state s; transition initial -> s; «strong s;» ==> automaton ==> strong transition goes nowhere
            automaton state s; transition «initial;» ==> automaton ==> initial transition goes nowhere
            Output: X; present not «X» { emit X } ==> causality ==> X -> X
            Input: «A»; pause ==> unused-signal ==> input A is never used
            local «S» { pause } ==> unused-signal ==> local S is never used
            Output: «X»; pause ==> never-emitted ==> output X is never emitted
            local «S» { wait S } ==> never-emitted ==> local S is never emitted
            automaton state s; state «t»; transition initial -> s; t -> s; ==> unreachable-state ==> state t
            automaton state «s»; transition ==> no-initial ==> initial -> s;
            Run: «"gone"» : W; pause ==> missing-folder ==> no such folder
            Input: A, B; automaton state s; transition initial -> s; s A -> s; «s not B -> s;» ==> overlap ==> \
            when A is present and B is absent
            """)
    void oneMistakeGivesOneMessage(String body, String code, String message) {
        String marked = "module Main: " + body + " end" + CALLEE;
        List<Diagnostic> found = Programs.build(marked.replaceAll("[«»]", "")).diagnostics();
        assertEquals(
                List.of(code),
                found.stream().map(diagnostic -> diagnostic.code().spelling()).toList(),
                found::toString);
        assertTrue(found.get(0).message().contains(message), found.get(0).message());
        assertEquals(
                List.of(marked.indexOf('«'), marked.indexOf('»') - 1),
                List.of(
                        found.get(0).location().offset(),
                        found.get(0).location().end()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Input: A, B; automaton state s; transition initial -> s; s A and B -> s; s not A -> s;"
                        + " strong s A -> s;",
                "Input: I; Output: O; loop { run W }",
                "Input: A; loop { abort { halt } when delayed A }",
                "Input: A; wait A >> local A { emit A >> wait A }"
            })
    void nothingIsSaidOfACleanModule(String body) {
        assertEquals(
                List.of(),
                Programs.build("module Main: " + body + " end" + CALLEE).diagnostics());
    }

    @Test
    void theExamplesAreClean() {
        assertEquals(new Cli(0, "", ""), Cli.run("check", Programs.examples()));
    }
}
