package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Code;
import org.lelang.base.Progress;
import org.lelang.benchmarks.Families;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.print.MealyText;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;
import org.lelang.verify.mealy.MealyMachine;
import org.lelang.verify.property.Equivalence;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;

class MealyTest {
    @Test
    void abroHasItsFourStates() {
        assertEquals(
                """
                module ABRO:
                Input: A, B, R;
                Output: O;

                automaton
                  state s1;
                  state s2;
                  state s3;
                  state s4;
                """,
                Cli.run("automaton", Programs.examples().resolve("abro/ABRO.le"))
                        .expect(0)
                        .out()
                        .split("transition")[0]);
    }

    @Test
    void testsAreSimplified() {
        String text = automaton(Programs.circuit(
                "module Main: Input: A, B, C; Output: X; loop { present A and B or A and not B and C or"
                        + " B and not B { emit X } >> pause } end"));
        assertTrue(text.contains("s0 A and (B or C) / X -> s0;"), text);
    }

    @Test
    void theAutomatonIsEquivalentMinimalAndFreeOfOverlaps() {
        RandomProgram.legal(100).forEach(program -> {
            Circuit circuit = Programs.circuit(program.text());
            String text = automaton(circuit);
            Build build = Programs.build(text);
            Set<Code> harmless = Set.of(Code.UNUSED_SIGNAL, Code.NEVER_EMITTED);
            assertEquals(
                    List.of(),
                    build.diagnostics().stream()
                            .filter(found -> !harmless.contains(found.code()))
                            .toList(),
                    text);
            Circuit again = Programs.linked(build).circuit(StateEncoding.ONE_HOT);
            assertEquals(circuit.signals(), again.signals());
            assertInstanceOf(
                    Outcome.Proved.class,
                    new Equivalence(circuit, "a", again, "b").check(Engine.AUTO, ProverTest.minute()),
                    text);
            assertNoTwoStatesAlike(MealyMachine.of(circuit, Progress.NONE), text);
        });
    }

    @Test
    void namesThatLeCannotSpellAreChanged() {
        CircuitBuilder wires = new CircuitBuilder("my-model", List.of("a[0]", "a_0", "end"));
        wires.addOutput("1\"", wires.and(wires.input(0), wires.input(2)));
        assertEquals(
                new ModuleInterface("my_model", List.of("a_0_1", "a_0", "end_"), List.of("_1")),
                Programs.circuit(automaton(wires.build())).signals());
    }

    @Test
    void tooManyStatesAreRefused(@TempDir Path folder) throws IOException {
        Path wide = Files.writeString(
                folder.resolve("Wide.le"),
                "module Wide: Input: " + Families.repeat(14, "I#", ",") + "; Output: O; {"
                        + Families.repeat(14, "wait I#", "||") + "} >> emit O end");
        Cli result = Cli.run("automaton", wide).expect(3);
        assertTrue(
                result.err()
                        .contains("error[limit]: the automaton of Wide is too large to list: it has more than"
                                + " 5,000 states"),
                result.err());
        assertEquals("", result.out());
    }

    @Test
    void dotHasAnEdgeForEachTransition() {
        Path light = Programs.examples().resolve("traffic-light/TrafficLight.le");
        Function<Cli, Long> arrows = result -> result.expect(0)
                .out()
                .lines()
                .filter(line -> line.contains("->"))
                .count();
        Cli dot = Cli.run("automaton", "--dot", light);
        assertTrue(dot.out().startsWith("digraph \"TrafficLight\" {"));
        assertEquals(arrows.apply(Cli.run("automaton", light)), arrows.apply(dot));
    }

    @Test
    void namesFromBlifBecomeNamesOfLe(@TempDir Path folder) throws IOException {
        Path blif = Files.writeString(
                folder.resolve("odd.blif"),
                ".model loop\n.inputs wait wait_ in[0]\n.outputs end\n.names wait wait_ in[0] end\n101 1\n.end\n");
        String text = Cli.run("automaton", blif).out();
        assertEquals(
                new ModuleInterface("loop_", List.of("wait__1", "wait_", "in_0"), List.of("end_")),
                Programs.circuit(text).signals());
        assertTrue(text.contains("initial wait__1 and in_0 and not wait_ / end_"), text);
    }

    /** Marks the pairs that some input tells apart, at once or later, until no more can be marked. */
    private static void assertNoTwoStatesAlike(MealyMachine machine, String text) {
        int count = machine.states().size();
        MealyMachine.Move[][] moves = new MealyMachine.Move[count][8];
        for (int state = 0; state < count; state++) {
            for (int input = 0; input < 8; input++) {
                long given = input;
                Predicate<MealyMachine.Product> holds =
                        product -> product.present().stream().allMatch(i -> (given >> i & 1) == 1)
                                && product.absent().stream().allMatch(i -> (given >> i & 1) == 0);
                moves[state][input] = machine.states().get(state).stream()
                        .filter(move -> move.test().stream().anyMatch(holds))
                        .findAny()
                        .orElseThrow();
            }
        }
        BitSet apart = new BitSet();
        for (int before = -1; before != apart.cardinality(); ) {
            before = apart.cardinality();
            for (int pair = 0; pair < count * count; pair++) {
                for (int input = 0; input < 8; input++) {
                    MealyMachine.Move a = moves[pair / count][input];
                    MealyMachine.Move b = moves[pair % count][input];
                    if (!a.outputs().equals(b.outputs()) || apart.get(a.target() * count + b.target())) {
                        apart.set(pair);
                    }
                }
            }
        }
        assertEquals(count * (count - 1), apart.cardinality(), text);
    }

    private static String automaton(Circuit circuit) {
        return new MealyText(MealyMachine.of(circuit, Progress.NONE)).asLe();
    }
}
