package org.lelang.tests.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** What random programs cannot show of data: sizes, verdicts, messages, and libraries of format 1. */
class DataLinkingTest {
    private static final Path STORED = Programs.root().resolve("tests/org.lelang.tests/stored/lec-1");
    private static final String HEAD =
            "module Main: Input: A, N : 0..9; Output: S, X : 0..9, Y : 0..9; Var: x : 0..9;\n";

    @Test
    void aLongTimerIsOneSmallRegister() {
        Circuit circuit =
                Programs.circuit("module Main: Input: Ms; Output: O; loop { wait 60000 times Ms >> emit O } end");
        assertEquals(1, circuit.wordRegisters().size());
        assertTrue(
                circuit.registerCount() + circuit.wordRegisters().get(0).type().bits() < 20);
        assertEquals(List.of(), circuit.checks());
    }

    @Test
    void whatLinkingShowsNarrowsRegistersAndDropsChecks() {
        Circuit circuit = Programs.circuit(
                """
                module Timer: Param: D : int; Input: Ms, V : int; Output: O : 0..99;
                wait D times Ms >> emit O(?V * D) end
                module Main: Input: Ms, V : 0..9; Output: O : 0..99; run Timer[7\\D] end""");
        assertEquals(List.of(), circuit.checks());
        assertEquals(
                7,
                circuit.wordRegisters().stream()
                        .mapToLong(register -> register.type().high())
                        .min()
                        .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "automaton state a / X(?Y); state b / Y(?X); transition initial -> a; a A -> b; b A -> a;",
                "loop { if ?N > 4 { emit X(?Y) } else { emit Y(?X) } >> pause }",
                "emit X(?Y) >> pause >> emit Y(?X)",
                "abort { loop { x := ?X >> x := 0 >> pause } } when A >> emit X(x)"
            })
    void aValueCycleThatCannotComeAliveIsAccepted(String body) {
        assertEquals(List.of(), Programs.errors(Programs.build(HEAD + body + " end")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x := ?X >> x := 1 >> emit X(x)",
                "present A { x := ?X >> pause } else { emit X(x) }",
                "trap T { loop { present A { exit T } >> x := ?X >> pause } } >> emit X(x)",
                "trap T { exit T || x := 1 >> if ?X > 0 { pause } else { halt } } >> emit X(x)",
                "loop { local L : 0..9 { emit L(x) >> pause >> x := ?L } }",
                "wait ?X times A >> emit X(1)"
            })
    void whatTheTextDoesNotShowIsNoCycleAtAll(String body) {
        assertFalse(
                Programs.linked(Programs.build(HEAD + body + " end")).verdict().cyclic());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "emit X(?X) # X -> X: the value of X depends on its own value in the same instant; write pre(?X)",
                "if ?X > 3 { emit X(0) } # X -> X: whether X is emitted depends on its own value in"
                        + " the same instant; write pre(?X)",
                "sustain X(?Y) || wait A >> emit Y(0 * ?X) # X -> Y -> X: each depends on the one"
                        + " before, in the same instant; write pre(?X)",
                "present S { x := 1 } >> if x > 0 { emit S } # S -> S:",
                "var b : bool := S { if b { emit S } } # S -> S: whether S is emitted depends on"
                        + " its own status in the same instant; write pre(S)",
                "if ?N > 100 { present S { emit S } } # S -> S: whether S is emitted depends on its"
                        + " own status in the same instant; put a pause"
            })
    void aLiveCycleSaysWhatToDo(String body, String message) {
        List<Diagnostic> errors = Programs.errors(Programs.build(HEAD + body + " end"));
        assertEquals(
                List.of(Code.CAUSALITY), errors.stream().map(Diagnostic::code).toList());
        assertTrue(errors.get(0).message().startsWith("causality cycle " + message), errors.get(0)::message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "s ?N > 3 -> s; s ?N < 5 and A -> s; # when A is present and ?N is 4;",
                "s ?N > 3 -> s; s ?N <= 3 -> s; #",
                "s ?N > 9 -> s; s A -> s; #",
                "s x > 3 -> s; s x > 4 -> s; #",
                "s 2 times A -> s; s A -> s; #"
            })
    void anOverlapIsGivenOnlyWithInputsThatShowIt(String transitions, String witness) {
        Build build = Programs.build(HEAD + "automaton state s; transition initial -> s; " + transitions + " end");
        assertEquals(List.of(), Programs.errors(build));
        List<String> overlaps = build.diagnostics().stream()
                .filter(found -> found.code() == Code.OVERLAP)
                .map(Diagnostic::message)
                .toList();
        assertEquals(witness == null ? 0 : 1, overlaps.size(), overlaps::toString);
        overlaps.forEach(message -> assertTrue(message.contains(witness), message));
    }

    @Test
    void aSumThatCouldLeave64BitsIsALimit() {
        String text = "module Main: Input: I[1024] : 0..0x20000000000000; Output: O : 0..0x20000000000000 combine +;"
                + " parallel i in 1..%d { emit O(?I[i - 1]) } end";
        assertEquals(1, Programs.circuit(text.formatted(1023)).checks().size());
        assertEquals(
                Code.LIMIT,
                assertThrows(DiagnosticException.class, () -> Programs.circuit(text.formatted(1024)))
                        .diagnostic()
                        .code());
    }

    @Test
    void aCalleeThatComesToReadPreRecompilesNoCaller(@TempDir Path folder) throws IOException {
        String callee = "module Callee: Input: I; Output: O; loop { present %s { emit O } >> pause } end";
        Path main = Files.writeString(
                folder.resolve("Main.le"), "module Main: Output: O; local I { emit I || run Callee } end");
        Files.writeString(folder.resolve("Callee.le"), callee.formatted("I"));
        Compiler compiler = new Compiler();
        compiler.build(new Request(List.of(main), List.of()));
        Files.writeString(folder.resolve("Callee.le"), callee.formatted("pre(I)"));
        BuiltModule rebuilt = Programs.main(compiler.build(new Request(List.of(main), List.of())));
        assertEquals(BuiltModule.Work.RELINKED, rebuilt.work());
        assertEquals(
                "=> ;\n=> O ;\n=> ;\n",
                Cli.runWithInput("; ; ;", "run", main).expect(0).out());
    }

    /** Suspended, it is silent; otherwise it answers as one that never saw those instants. */
    @ParameterizedTest
    @CsvSource({"standalone, Gripper", "automaton, TrafficLight", "library, FalseCycle"})
    void aLibraryOfFormatOneCanBeSuspended(String library, String name, @TempDir Path folder) throws IOException {
        Machine alone = new Machine(Programs.circuit(STORED.resolve(library).resolve(name + ".lec")));
        ModuleInterface signals = alone.signals();
        Path main = Files.writeString(
                folder.resolve("Main.le"),
                "module Main: Input: %s Held; Output: %s; suspend { run %s } when Held end"
                        .formatted(String.join(" ", signals.inputs()), String.join(" ", signals.outputs()), name));
        Machine caller = new Machine(
                Programs.linked(new Compiler().build(new Request(List.of(main), List.of(STORED.resolve(library)))))
                        .circuit(StateEncoding.BINARY));
        int emitted = 0;
        for (BitSet inputs : Programs.randomInputs(new Random(1), caller.signals(), 2_000)) {
            BitSet expected = inputs.get(signals.inputs().size()) ? new BitSet() : alone.react(inputs);
            assertEquals(expected, caller.react(inputs));
            emitted += expected.cardinality();
        }
        assertTrue(emitted > 0);
    }
}
