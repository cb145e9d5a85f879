package org.lelang.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lelang.tests.simulation.Runs.now;
import static org.lelang.tests.simulation.Runs.preview;
import static org.lelang.tests.simulation.Runs.step;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.interpret.Interpreter;
import org.lelang.simulation.breakpoints.Condition;
import org.lelang.simulation.breakpoints.Stop;
import org.lelang.simulation.export.Export;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Replay;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Notice;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class SimulationTest {
    private static final String BOTH =
            """
            module Main: Input: A, B; Output: Both, Either;
            loop { { present A and B emit Both || present A or B emit Either } >> pause } end
            """;

    @Test
    void afterAnyRewindingAndBranchingItAnswersAsTheInterpreterDoes() {
        Random random = new Random(5);
        RandomProgram.legal(40).forEach(program -> {
            Build build = Programs.build(program.text());
            Simulation run = new Simulation(new Model(Programs.linked(build)));
            for (int round = 0; round < 6; round++) {
                run.goTo(random.nextInt(run.length() + 1));
                run.setSeed(round);
                run.play(1 + random.nextInt(150), true);
                Runs.wave(run, 1 + random.nextInt(run.length()));
            }
            Interpreter interpreter = new Interpreter(build.source(Programs.main(build)));
            List<BitSet> expected =
                    Runs.inputs(run).stream().map(interpreter::react).toList();
            for (int look = 0; look < 40; look++) {
                int instant = 1 + random.nextInt(run.length());
                run.goTo(instant - 1);
                String previewed = preview(run);
                run.goTo(instant);
                assertEquals(previewed, now(run), program::text);
                assertEquals(now(run), Runs.wave(run, instant), program::text);
                assertEquals(expected.get(instant - 1), outputs(run), program::text);
            }
        });
    }

    @Test
    void theSameInputsKeepTheFutureAndOthersReplaceIt() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.LAMP), "; Push; ; ; Push; ;");
        assertEquals("Lit", Runs.wave(run, 3));
        run.goTo(1);
        run.step();
        assertEquals("Push", now(run));
        assertEquals(6, run.length());
        run.goTo(1);
        step(run);
        assertEquals(2, run.length());
        step(run);
        assertEquals("", Runs.wave(run, 3));
        run.reset();
        assertEquals(0, run.length());
        assertEquals(Optional.empty(), run.current());
    }

    @Test
    void anInputLastsOneInstantUnlessItIsHeld() {
        Simulation run = new Simulation(Runs.model(BOTH));
        run.next().toggle(0);
        run.next().toggleHeld(1);
        run.step();
        assertEquals("A B Both Either", now(run));
        run.play(3, false);
        assertEquals("B Either", now(run));
        run.play(50, true);
        assertTrue(Runs.inputs(run).stream().allMatch(inputs -> inputs.get(1)));
        run.next().toggleHeld(1);
        run.step();
        assertEquals("", now(run));
    }

    @Test
    void thePreviewShowsWhatIsDecidedWithoutAnUnknownInput() {
        for (Model model : List.of(Runs.model(BOTH), new Model(Programs.circuit(BOTH)))) {
            Simulation run = new Simulation(model);
            run.next().toggleUnknown(1);
            assertEquals("B⊥ Either⊥", preview(run));
            run.next().toggle(0);
            assertEquals("A B⊥ Both⊥ Either", preview(run));
            assertEquals(0, run.length());
            run.step();
            assertEquals("A Either", now(run));
        }
    }

    @Test
    void randomInputsDependOnTheSeedAndTheInstantAlone() {
        Simulation whole = new Simulation(Runs.model(BOTH));
        Simulation pieces = new Simulation(whole.model());
        whole.play(1000, true);
        IntStream.range(0, 100).forEach(piece -> pieces.play(10, true));
        assertEquals(Runs.inputs(whole), Runs.inputs(pieces));
        long both = Runs.inputs(whole).stream()
                .filter(given -> given.cardinality() == 2)
                .count();
        assertTrue(both > 200 && both < 300, both + " of 1000");
        pieces.reset();
        pieces.setSeed(2);
        pieces.play(1000, true);
        assertNotEquals(Runs.inputs(whole), Runs.inputs(pieces));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 32, 33, 64, 65, 200})
    void anyNumberOfInputsIsRemembered(int count) {
        Circuit circuit = new CircuitBuilder(
                        "Wide",
                        IntStream.range(0, count).mapToObj(input -> "I" + input).toList())
                .build();
        List<BitSet> given = Programs.randomInputs(new Random(count), circuit.signals(), 300);
        Simulation run = Simulation.of(new Model(circuit), given);
        assertEquals(given, Runs.inputs(run));
        run.play(100, true);
        assertTrue(Runs.inputs(run).stream().allMatch(inputs -> inputs.length() <= count));
    }

    @Test
    void aRunStopsWhenItIsFullAndEachInstantCanStillBeShown() {
        Simulation run = new Simulation(
                Runs.model(
                        """
                module Main: Output: O;
                loop { pause >> pause >> pause >> pause >> pause >> pause >> pause >> emit O } end
                """));
        assertEquals(
                Optional.of("The run is full, at 10,000,000 instants. Save it if you need it, then reset."),
                run.play(Integer.MAX_VALUE, false).map(Stop::reason));
        assertEquals(10_000_000, run.length());
        new Random(6).ints(300, 2, run.length() + 1).forEach(instant -> {
            run.goTo(instant);
            assertEquals(instant % 7 == 1 ? "O" : "", now(run), "instant " + instant);
        });
    }

    @Test
    void aLiveCycleEndsTheRunWithItsSignalsUnknown() {
        Model model = Runs.model(
                """
                module Main: Input: A; Output: O, Sure;
                local S { wait A >> emit Sure >> present S nothing else { emit S >> emit O } } end
                """);
        BitSet given = BitSet.valueOf(new long[] {1});
        Simulation run = Simulation.of(model, List.of(new BitSet(), new BitSet(), given, given));
        assertEquals(3, run.length());
        assertEquals("A O⊥ Sure S⊥", now(run));
        assertEquals(now(run), Runs.wave(run, 3));
        assertEquals(List.of("A causality cycle leaves O and S undecided (⊥)."), Runs.notices(run));
        assertTrue(run.step().isPresent());
        assertEquals(3, run.length());
        run.goTo(2);
        assertEquals(Optional.empty(), step(run));
        assertEquals(Optional.empty(), step(run));
        assertEquals(4, run.position());
    }

    @Test
    void aFailingTraceOpensWhereItDiffers() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.LAMP), "=>; Push; => Lit; !reset; =>; Push => Lit; =>;");
        assertEquals(5, run.position());
        assertEquals("instant 2 (5 of 6 in all)", Notice.position(run));
        assertEquals(List.of("The trace fails at instant 2: expected Lit, but got no output."), Runs.notices(run));
        run.goTo(3);
        assertEquals("", preview(run), "the reset comes first");
        step(run, "Cut");
        assertEquals("Cut", now(run));
        assertEquals(List.of("The outputs are those that the trace expects."), Runs.notices(run));
    }

    @Test
    void anEditReplaysTheInputsByNameAndMarksTheFirstChange() throws CannotRun {
        Simulation old = Runs.replay(Runs.model(Runs.LAMP), "; Push; ; Cut; ; ;");
        old.goTo(3);
        old.next().toggleHeld(Runs.input(old, "Push"));
        String reordered = Runs.LAMP.replace("Push, Cut", "New, Cut, Push").replace("Output: Lit", "Output: Hum, Lit");
        assertEquals(List.of(), Runs.notices(Replay.on(Runs.model(reordered), old.copy(), Progress.NONE)));

        Simulation copy = old.copy();
        Simulation edited =
                Replay.on(Runs.model(reordered.replace("Broken;\ntr", "Broken / Hum;\ntr")), copy, Progress.NONE);
        assertTrue(old.isUnchangedSince(copy));
        Replay.handOver(old, edited);
        assertEquals(List.of("The edit changes instant 5: Hum in place of no output."), Runs.notices(edited));
        assertEquals(3, edited.position());
        assertEquals(6, edited.length());
        assertTrue(edited.next().isHeld(Runs.input(edited, "Push")));
        old.step();
        assertFalse(old.isUnchangedSince(copy));
    }

    @Test
    void aRenamedSignalKeepsItsPartInTheRun() throws CannotRun {
        String text = "module Main: Input: A, B; Output: O; loop { present A { emit O } >> pause } end";
        Simulation old = Runs.replay(Runs.model(text), "A => O; B => ;");
        Simulation renamed = Replay.on(
                Runs.model(text.replaceAll("\\bA\\b", "Go").replaceAll("\\bO\\b", "Out")), old.copy(), Progress.NONE);

        assertTrue(renamed.inputs(1).get(Runs.input(renamed, "Go")));
        assertEquals(List.of("The outputs are those that the trace expects."), Runs.notices(renamed));
        assertEquals("not Go and (Go|AB)", Condition.renamed("not A and (A|AB)", "A", "Go"));
    }

    @Test
    void anObserverRunsBesideAProgramOfItsOwnName() throws CannotRun {
        Linked[] both = Stream.of(
                        "module Main: Input: A; Output: O; local L { wait A >> emit L >> emit O } end",
                        "module Main: Input: O, A; Output: Bad; loop { present O and A { emit Bad } >> pause } end")
                .map(text -> Programs.build(text).files().values().iterator().next())
                .map(file -> file.mainModule().orElseThrow().linked().orElseThrow())
                .toArray(Linked[]::new);
        Model model = new Loaded.Observed(both[0], both[1]).model();

        assertEquals(
                List.of("A", "O", "Bad", "L"),
                model.watches().stream().map(Watch::name).toList());
        assertEquals(
                List.of("The outputs are those that the trace expects."),
                Runs.notices(Runs.replay(model, "A => ; A => O Bad; A => ;")));
    }

    @Test
    void aSavedRunIsATraceThatPasses(@TempDir Path folder) throws Exception {
        Simulation run = Runs.replay(Runs.model(Runs.LAMP), "; Push; Cut; !reset; Push;");
        Export.save(run.copy(), folder.resolve("Main.trace"), Progress.NONE);
        assertEquals(
                "=> ;\nPush => ;\nCut => Lit ;\n!reset;\nPush => ;\n", Files.readString(folder.resolve("Main.trace")));
        assertThrows(CancellationException.class, () -> Export.save(run, folder.resolve("Main.trace"), () -> true));
        Files.writeString(folder.resolve("Main.le"), Runs.LAMP);
        assertEquals("1 passed, 0 failed\n", Cli.run("test", folder).expect(0).out());
        assertEquals(2, Programs.filesIn(folder, "").size() - 1, "no draft is left");
    }

    private static BitSet outputs(Simulation run) {
        BitSet outputs = new BitSet();
        run.model().watches().stream()
                .filter(signal -> signal.kind() == Watch.Kind.OUTPUT)
                .forEach(signal -> outputs.set(
                        signal.index() - run.model().circuit().inputCount(),
                        run.current().orElseThrow().of(signal).val()));
        return outputs;
    }
}
