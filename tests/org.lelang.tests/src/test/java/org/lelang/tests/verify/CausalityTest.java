package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Code;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.benchmarks.Families;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Outputs;
import org.lelang.compiler.build.Request;
import org.lelang.compiler.causality.Causality;
import org.lelang.compiler.causality.Verdict;
import org.lelang.compiler.interpret.Interpreter;
import org.lelang.compiler.trace.Traces;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class CausalityTest {
    private static final int PROGRAMS = Integer.getInteger("le.programs", 600);
    private static final int DEPTH = 4;

    /** The interpreter tries every run of a few instants, and a few long ones; a verdict's trace must be a shortest. */
    @Test
    void theVerdictIsTheInterpreters() {
        int[] counts = new int[2];
        Random random = new Random(4);
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String text = RandomProgram.of(seed).text();
            Build build = Programs.build(text);
            for (BuiltModule module : build.files().values().iterator().next().modules()) {
                Verdict verdict = module.linked().map(Linked::verdict).orElse(Verdict.ACYCLIC);
                if (verdict.cyclic()) {
                    counts[verdict.errors().isEmpty() ? 0 : 1]++;
                    DeepStack.call(() -> agree(new Interpreter(build.source(module)), verdict, random, text));
                }
            }
        }
        assertTrue(counts[0] > PROGRAMS / 40 && counts[1] > PROGRAMS / 40, Arrays.toString(counts));
    }

    @Test
    void theVerdictIsTheSameWithCalleesFromLecFiles(@TempDir Path folder) throws IOException {
        int compared = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            RandomProgram program = RandomProgram.of(seed);
            Optional<Verdict> whole =
                    Programs.main(Programs.build(program.text())).linked().map(Linked::verdict);
            if (program.modules().size() > 1 && whole.filter(Verdict::cyclic).isPresent()) {
                Path main = program.writeTo(folder.resolve("p" + seed));
                for (BuiltFile callee :
                        Programs.build(main).files().values().stream().skip(1).toList()) {
                    Outputs.writeLec(Outputs.lecOf(callee.file(), main.getParent()), callee.lec());
                    Files.delete(callee.file());
                }
                Verdict separate = Programs.main(Programs.build(main))
                        .linked()
                        .orElseThrow()
                        .verdict();
                assertEquals(whole.get().trace().size(), separate.trace().size(), program::text);
                compared++;
            }
        }
        assertTrue(compared > PROGRAMS / 40, compared + " compared");
    }

    @Test
    void aCycleNamesEachStepInEachFileAndNothingDownstream() {
        Path main = Programs.NOWHERE.resolve("Main.le");
        Map<Path, String> texts = Map.of(
                main,
                """
                module Main: Input: Key; Output: X, Y, Down, P, Q;
                wait Key >> { run Relay[X\\I, Y\\O]
                || present Y { emit X }
                || present X { emit Down }
                || present Down { present P { emit Q } } else { present Q { emit P } } }
                end""",
                Programs.NOWHERE.resolve("Relay.le"),
                "module Relay: Input: I; Output: O;\npresent I {\nemit O } end");
        List<Diagnostic> errors =
                Programs.errors(new Compiler().build(new Request(List.of(main), List.of()).withUnsaved(texts)));
        assertEquals(1, errors.size(), errors::toString);
        assertTrue(errors.get(0).message().startsWith("causality cycle X -> Y -> X:"), errors::toString);
        assertTrue(errors.get(0).message().endsWith("instant 2 of the trace: ; Key ;"), errors::toString);
        assertEquals(
                List.of(
                        "Main.le:2 X -> Y: Main runs Relay",
                        "Relay.le:2 X -> Y: Relay tests I, which stands for X",
                        "Relay.le:3 X -> Y: Relay emits O, which stands for Y",
                        "Main.le:3 Y -> X: Main tests Y",
                        "Main.le:3 Y -> X: Main emits X"),
                errors.get(0).notes().stream()
                        .map(note -> FileNames.name(note.location().file()) + ":"
                                + note.location().line() + " " + note.message())
                        .toList());
    }

    @Test
    void aCallerCanWakeItsCalleesHarmlessCycle() {
        String callee = "module Sleeper: Output: Wake; wait Wake >> local S { present S { emit S } } end\n";
        assertTrue(Programs.linked(Programs.build(callee)).verdict().cyclic());
        List<Diagnostic> errors =
                Programs.errors(Programs.build(callee + "module Main: Output: Wake; run Sleeper || sustain Wake end"));
        assertEquals(
                List.of(Code.CAUSALITY), errors.stream().map(Diagnostic::code).toList());
        assertEquals(2, errors.get(0).location().line());
    }

    @Test
    void anIllegalCalleeIsBlamedOnce() {
        String text = "module Bad: Output: X; present X { emit X } end\nmodule Main: Output: X; run Bad || run Bad end";
        assertEquals(
                List.of(1),
                Programs.errors(Programs.build(text)).stream()
                        .map(error -> error.location().line())
                        .toList());
    }

    @Test
    void outOfTimeItSaysSoAndDoesNotGuess() {
        ResolvedModule ring =
                Programs.linked(Programs.build(Families.ringArbiter(5))).module();
        List<Diagnostic> errors =
                Causality.judge(ring, Duration.ofMillis(-1), Progress.NONE).errors();
        assertEquals(List.of(Code.LIMIT), errors.stream().map(Diagnostic::code).toList());
        assertTrue(errors.get(0).message().startsWith("it is not known whether the cycle P"), errors::toString);
    }

    private static boolean agree(Interpreter interpreter, Verdict verdict, Random random, String text) {
        int inputs = interpreter.signals().inputs().size();
        boolean legal = verdict.errors().isEmpty();
        assertEquals(legal, verdict.trace().isEmpty(), () -> verdict.errors() + text);
        int safe = legal ? DEPTH - 1 : Math.min(verdict.trace().size() - 1, DEPTH - 1);
        for (long run = 0; run < 1L << inputs * safe; run++) {
            BitSet all = BitSet.valueOf(new long[] {run});
            assertTrue(
                    settles(
                            interpreter,
                            IntStream.range(0, safe)
                                    .mapToObj(i -> all.get(i * inputs, (i + 1) * inputs))
                                    .toList()),
                    text);
        }
        for (int run = 0; run < 10 && legal; run++) {
            assertTrue(settles(interpreter, Programs.randomInputs(random, interpreter.signals(), 30)), text);
        }
        assertEquals(legal, settles(interpreter, verdict.trace()), text);
        return legal;
    }

    private static boolean settles(Interpreter interpreter, List<BitSet> inputs) {
        try {
            Traces.record(interpreter, inputs);
            return true;
        } catch (Interpreter.Unsettled stuck) {
            return false;
        }
    }
}
