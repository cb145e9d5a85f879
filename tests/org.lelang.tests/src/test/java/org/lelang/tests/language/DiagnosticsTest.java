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
            automaton state s; transition initial -> s; «Final» s; ==> unknown-state ==> did you mean final?
            automaton state s; transition initial -> s; «Strong» s -> s; ==> unknown-state ==> did you mean strong?
            Output: O : 0..9; parallel i in 0..99 { emit O(«i») } ==> range ==> 10 does not fit O, whose range is 0..9
            Output: O : «9..0»; emit O(true) >> emit O(?O + 1) ==> range ==> the range 9..0 is empty
            Output: O[«0»]; emit O[5] >> emit O ==> range ==> an array needs 1 or more
            Output: O : 0..«9007199254740993»; emit O(1) ==> range ==> within 2^53
            Output: O : int; emit O(«9223372036854775808» - 1) ==> range ==> above the largest integer
            Output: O : real; emit O(«1.0e309») ==> range ==> past the largest real
            Const: C = 0x7FFFFFFFFFFFFFFF «+» 1; pause ==> range ==> leaves the 64-bit integers
            Input: R[2]; parallel i in 0..1 { if i > 0 and R[«i - 1»] pause } ==> range ==> the index is -1
            Output: O : int; if false emit O(«true») ==> type ==> true is a bool, but O takes an integer
            Output: O : int; parallel i in 1..0 { emit O(«j») } ==> unknown-signal ==> there is no value named j
            Const: A = «B», B = 1; wait A times tick ==> unknown-signal ==> must be declared before it is used
            Var: x : int; Guarantee: «x» > 0; halt ==> unknown-signal ==> known only in the module's body
            Var: x : int; x := «sqrt»(x) ==> unknown-signal ==> there is no function sqrt
            Var: x : int; x := «min»(x) ==> type ==> min takes 2 arguments
            Var: x : int; x := pre(«x») ==> type ==> x is a variable, but a signal is needed
            Var: x : int; emit «x» ==> type ==> assign it with
            Output: O; «O» := true ==> type ==> a signal gets a value by 'emit O(...)'
            Input: R[2]; wait «R» ==> type ==> name an element, as in R[0]
            Input: A; wait «A[0]» ==> type ==> A is no array
            Input: A : int; wait «A» > 0 ==> type ==> write ?A for its value
            wait «1.5» times tick ==> type ==> write 'round(1.5)'
            Param: P : int; Input: A : int := «P»; wait A ==> type ==> must be constant, but P is a parameter
            Output: O; run W[«1»\\I] ==> type ==> 1 cannot stand for the input 'I' of W
            Input: I; run W[«tick»\\O] ==> type ==> tick suits only one pure input
            Const: I = 1; Output: O; run «W» ==> unbound-signal ==> needs the signal I
            var x : int, «x» : bool { pause } ==> duplicate ==> variable x is already declared
            local S, «S» : int { emit S } ==> duplicate ==> signal S is already declared
            var x : int { x := x || pause >> «x» := 2 } ==> shared-variable ==> share the value through a signal
            trap Top { exit «Tpo» } ==> unknown-trap ==> did you mean Top?
            «loop» { if true pause } ==> instantaneous-loop ==> can end in the instant
            Param: P : 1..9; «loop» { repeat P { pause } } ==> instantaneous-loop ==> can end in the instant
            parallel i in 1..0 { «loop» { nothing } } ==> instantaneous-loop ==> can end in the instant
            Input: A : int «B»; wait A or B ==> syntax ==> ',' is missing after a declaration that has a type
            Output: O; Var: n : int; state s / n := 1 «O»; transition ==> syntax ==> ',' is missing after an assignment
            Input: A; wait «A or 3» times A ==> syntax ==> a count stands first
            state s / «O»; transition initial 1 > 0 -> s; ==> unknown-signal ==> there is no signal O
            Output: O : int; state s / O(1); transition initial -> s; s / O(«2»); ==> conflict ==> the greater wins
            Input: R[«2000000000»]; wait R[0] ==> limit ==> at most 1,000,000 elements
            parallel i in 1..1000 { parallel j in «0..1000» { pause } } ==> limit ==> at most 1,000,000 copies
            parallel i in «1..999» { local R[99999] { pause } } ==> limit ==> at most 10 million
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
