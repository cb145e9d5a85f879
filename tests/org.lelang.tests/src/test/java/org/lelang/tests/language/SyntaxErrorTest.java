package org.lelang.tests.language;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.compiler.build.Build;
import org.lelang.tests.support.Mutations;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

/** One mistake gives one message, at the right place, in the user's words. In each case @ marks the place. */
class SyntaxErrorTest {
    private static final String HEAD = "module M:\nInput: A, B;\nOutput: X;\n";

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ==> ",
            quoteCharacter = '`',
            textBlock =
                    """
            wait A @emit X ==> '>>' or '||' is missing before 'emit'
            emit X >> @|| pause ==> expected a statement after '>>', but found '||'
            { emit X >> @} ==> expected a statement after '>>', but found '}'
            emit X@; pause ==> LE writes a sequence with '>>'
            emit X@, X ==> a statement takes one signal
            @await A ==> LE spells 'await' as 'wait'
            @Emit X ==> letter case matters: write 'emit', not 'Emit'
            pause >> @LOOP { pause } ==> write 'loop', not 'LOOP'
            wait A @AND B ==> write 'and', not 'AND'
            @emti X ==> did you mean 'emit'?
            pause @% later ==> a comment starts with ';;'
            pause @// later ==> a comment starts with ';;'
            wait @!A ==> write 'not'
            wait A &@& B ==> write 'and'
            present A @then emit X ==> LE has no 'then'
            present @emit X ==> expected the name of a signal to test
            present A and @>> pause ==> expected the name of a signal to test
            wait (A or B @>> pause ==> expected 'and', 'or' or ')'
            present A emit X >> pause @else pause ==> this 'else' follows no 'present'
            loop @pause ==> expected '{' after 'loop'
            loop { @} ==> braces cannot be empty
            pause @} ==> this '}' closes no '{'
            abort { halt } @>> pause ==> expected 'when'
            abort { halt } when @>> pause ==> expected the name of a signal to test
            @strong loop { pause } ==> 'strong' must be followed by 'abort'
            emit @loop ==> found 'loop', which is a keyword
            emit @1X ==> a name cannot start with a digit
            emit arr@êt ==> 'ê' cannot be part of a name
            local @{ pause } ==> expected the name of a signal
            local S @>> pause ==> expected '{' after the list of signals
            @[ pause || halt ] ==> statements are grouped with braces
            Const: N @3; halt ==> expected '=', but found '3'; a constant reads
            Input: A : @; halt ==> expected a type
            Input: A : @integer; halt ==> there is no type integer
            Input: A : int @= 3; halt ==> a value is given with ':='
            Input: A : int combine @*; halt ==> after 'combine'
            Var: x@; halt ==> reads 'NAME : TYPE := VALUE'
            x @= 1 ==> a value is given with ':='
            emit O(1@, 2) ==> emitted with one value
            x := 1 + @>> halt ==> expected a value after '+'
            x := @.5 ==> a real has digits on both sides
            x := 1@. ==> a real has digits on both sides
            x := 1@e5 ==> as in 1.0e5
            x := 1 @x := 2 ==> '>>' or '||' is missing before 'x'
            if 1 < x @< 3 halt ==> comparisons do not chain
            if x = @not y halt ==> write '(not ...)'
            every A @halt ==> it reads 'every TEST { ... }'
            suspend { halt } @A ==> expected 'when'
            parallel i in 0 @{ halt } ==> expected a range
            wait 3 times @>> halt ==> a count reads '3 times TEST'
            state s; transition s ?A @/ 2 > 1 -> s; ==> put a division in parentheses
            @const: N = 1; halt ==> write 'Const', not 'const'
            run N[A @/ I] ==> a renaming reads [callerSignal\\calleeSignal]
            run N[A\\@] ==> expected a signal's name
            run N[A\\I @>> pause ==> expected ']' after the renamings
            pause @> halt ==> expected '>>', '||' or 'end', but found '>'
            pause @"so far ==> this string needs its closing
            Run: @"lib : N; pause ==> this string needs its closing
            automaton state @; transition ==> expected the name of a state
            automaton state s @state t; transition ==> expected ';' at the end of the state
            automaton state s; @initial -> s; ==> expected 'state' or 'transition'
            automaton state s; transition initial -> @; ==> expected the name of a state
            automaton state s; transition s A and @-> s; ==> expected the name of a signal to test
            automaton state s; transition s A / @-> s; ==> expected the name of a signal to emit
            automaton state s; transition s A @=> s; ==> a transition's target follows '->'
            automaton state s geometry: <1 @2>; transition ==> expected the rest of the geometry
            """)
    void inABody(String body, String message) {
        assertOneError(HEAD + body + "\nend\n", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ==> ",
            quoteCharacter = '`',
            textBlock =
                    """
            `@` ==> the file holds no module
            @modul M: pause end ==> did you mean 'module'?
            @Module M: pause end ==> write 'module', not 'Module'
            module @: pause end ==> expected the name of a module
            module @M¶Input: A; pause end ==> ':' is missing after the module's name
            module M: Input: A, @B¶Output: X; pause end ==> ';' is missing after the list of signals
            module M: Input: A, @; pause end ==> expected the name of a signal
            module M: @INPUT: A; pause end ==> write 'Input', not 'INPUT'
            module M: Input: A; @end ==> expected a statement, but found 'end'
            module M: @pause ==> 'end' is missing at the end of the module
            module M: @pause¶module N: halt end ==> 'end' is missing at the end of the module
            module M: pause end @module ==> a plain 'end' closes a module
            module M: pause end @pause ==> expected 'module' or the end of the file
            module M:¶loop { pause¶@end ==> the '{' at line 2, column 6 is still open
            module M: Output: X;¶automaton state s; transition¶s / @X¶initial -> s; end ==> \
            ';' is missing at the end of the transition
            module M: automaton state s; transition initial -> s; @End ==> write 'end', not 'End'
            """)
    void inAFile(String text, String message) {
        assertOneError(text.replace('¶', '\n'), message);
    }

    @Test
    void eachModuleGetsItsOwnFirstError() {
        Build build = Programs.build("module A: emit end\nmodule B: pause end\nmodule C: halt halt halt end\n");
        assertEquals(
                List.of(1, 3),
                build.diagnostics().stream()
                        .map(error -> error.location().line())
                        .toList());
    }

    @Test
    void noMutantOfASourceCrashesOrGetsJargon() {
        Random random = new Random(11);
        Pattern jargon = Pattern.compile("RULE_|EOF|mismatched|viable|extraneous|null|Exception");
        for (int round = 0; round < 4 * Mutations.ROUNDS; round++) {
            RandomProgram program = RandomProgram.of(round);
            String text = Mutations.mutate(program.text(), random);
            List<Diagnostic> found =
                    assertDoesNotThrow(() -> Programs.build(text), text).diagnostics();
            for (Diagnostic diagnostic : found) {
                assertFalse(jargon.matcher(diagnostic.message()).find(), () -> diagnostic + text);
                assertTrue(diagnostic.location().end() <= text.length(), () -> diagnostic + text);
            }
        }
    }

    private static void assertOneError(String marked, String message) {
        List<Diagnostic> found = Programs.build(marked.replace("@", "")).diagnostics();
        assertEquals(List.of(Code.SYNTAX), found.stream().map(Diagnostic::code).toList(), found::toString);
        assertTrue(found.get(0).message().contains(message), found.get(0).message());
        assertEquals(
                marked.indexOf('@'),
                found.get(0).location().offset(),
                found.get(0).message());
    }
}
