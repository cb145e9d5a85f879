package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lelang.base.Progress;
import org.lelang.benchmarks.Families;
import org.lelang.circuit.closed.Circuit;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.property.Property;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.NuSmv;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Prover;

class ProverTest {
    private static final int PROGRAMS = Integer.getInteger("le.programs", 600) / 6;
    private static final int PROVED = 0;

    /** Plain breadth-first search over the machine's states is the judge of them all, ABC included. */
    @Test
    void everyEngineGivesTheVerdictAndTheLengthOfAnExplicitSearch() {
        Set<Integer> lengths = new TreeSet<>();
        RandomProgram.legal(PROGRAMS).forEach(program -> {
            Circuit circuit = Programs.circuit(program.text());
            Circuit watched = new Property(circuit, List.of(observer()), List.of("Twice"), List.of()).observed();
            for (int output : List.of(0, watched.outputCount() - 1)) {
                int expected = shortest(watched, output);
                lengths.add(expected);
                for (Engine engine : Engine.values()) {
                    if (engine == Engine.NUSMV && !NuSmv.isInstalled()) {
                        // No distribution packages it.
                        continue;
                    }
                    if (engine == Engine.SAT && expected == PROVED) {
                        // Induction may need a depth that it never reaches, so it need not prove; it must not refute.
                        Outcome outcome = Prover.never(
                                watched,
                                watched.output(output),
                                engine,
                                new Deadline(Duration.ofMillis(200), Progress.NONE));
                        assertFalse(outcome instanceof Outcome.Violated, program::text);
                        continue;
                    }
                    assertEquals(
                            expected,
                            length(Prover.never(watched, watched.output(output), engine, minute())),
                            () -> engine + "\n" + program);
                }
            }
        });
        assertTrue(lengths.containsAll(List.of(PROVED, 1, 2, 3, 4)), lengths::toString);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NUSMV")
    void aDeepViolationIsNotTakenForAProof(Engine engine) {
        Circuit deep = Programs.circuit(
                "module Main: Input: A; Output: X; " + Families.repeat(70, "wait A", " >> ") + " >> emit X end");
        assertEquals(71, length(Prover.never(deep, deep.output(0), engine, minute())));
    }

    @Test
    void statesAreTriedOnlyOnTheInputsThatTheyListenTo() {
        String keys = Families.repeat(40, "K#", ", ");
        Circuit lock = Programs.circuit(
                "module Main: Input: " + keys + "; Output: X; " + Families.repeat(40, "wait K#", " >> ")
                        + " >> wait K1 and not K2 and " + Families.repeat(7, "K1#", " and ") + " >> emit X end");
        assertEquals(42, length(Prover.never(lock, lock.output(0), Engine.STATES, minute())));
        Circuit wide = Programs.circuit("module Main: Input: " + keys + "; Output: X; wait "
                + Families.repeat(40, "K#", " and ") + " >> emit X end");
        assertInstanceOf(Outcome.Unknown.class, Prover.never(wide, wide.output(0), Engine.STATES, minute()));
    }

    @Test
    void inductionProvesWhatNoBoundedSearchCan() {
        Circuit circuit = Programs.circuit(
                "module Main: Input: A; Output: Bad; local X, Y { loop { wait A >> emit X >> wait A >> emit Y }"
                        + " || wait X and Y >> emit Bad } end");
        Outcome outcome = Prover.never(circuit, circuit.output(0), Engine.SAT, minute());
        assertTrue(
                outcome instanceof Outcome.Proved proved && proved.method().startsWith("induction"), outcome::toString);
    }

    @Test
    void aRingOfAHundredStationsGrantsOneAtATime() {
        Circuit ring = Programs.circuit(Families.ringArbiter(100));
        assertEquals(PROVED, length(Prover.never(ring, ring.output(0), Engine.AUTO, minute())));
        assertEquals(1, length(Prover.never(ring, ring.output(100), Engine.AUTO, minute())));
    }

    @Test
    void farRegistersThatWouldSwampTheDiagramsAreLeftFree() {
        Circuit circuit = Programs.circuit(
                "module Stage: Input: I, J, K; Output: O; loop { present I and not J or J and K { pause >> emit"
                        + " O } else { pause } } end\n"
                        + "module Main: Input: " + Families.repeat(40, "I#", ", ") + "; Output: Bad; local X, Y, "
                        + Families.repeat(200, "S#", ", ") + " {"
                        + " loop { wait S1 >> emit X >> wait S2 >> emit Y } || loop { present X and Y { emit"
                        + " Bad } >> pause }"
                        + tangle(new Random(1)) + " } end");
        Outcome outcome = Prover.never(circuit, circuit.output(0), Engine.BDD, minute());
        assertTrue(outcome instanceof Outcome.Proved proved && proved.method().contains("nearest"), outcome::toString);
    }

    @ParameterizedTest
    @EnumSource
    void withNoTimeTheAnswerIsUnknown(Engine engine) {
        Circuit ring = Programs.circuit(Families.ringArbiter(30));
        assertInstanceOf(
                Outcome.Unknown.class,
                Prover.never(ring, ring.output(0), engine, new Deadline(Duration.ofMillis(-1), Progress.NONE)));
    }

    @Test
    void cancellingStopsTheSearch() {
        Circuit ring = Programs.circuit(Families.ringArbiter(5));
        assertThrows(
                CancellationException.class,
                () -> Prover.never(ring, ring.output(0), Engine.AUTO, new Deadline(Duration.ofMinutes(1), () -> true)));
    }

    private static String tangle(Random random) {
        return IntStream.rangeClosed(1, 200)
                .mapToObj(i -> " || run Stage[I" + (1 + random.nextInt(40)) + "\\I, S" + (1 + random.nextInt(200))
                        + "\\J, S" + (1 + random.nextInt(200)) + "\\K, S" + i + "\\O]")
                .collect(Collectors.joining());
    }

    private static Circuit observer() {
        return Programs.circuit(
                "module O: Input: A, X, Y, Z; Output: Twice; wait immediate X and not A >> wait Y or Z >> wait"
                        + " X >> emit Twice end");
    }

    static Deadline minute() {
        return new Deadline(Duration.ofMinutes(1), Progress.NONE);
    }

    private static int length(Outcome outcome) {
        assertFalse(outcome instanceof Outcome.Unknown, outcome::toString);
        return outcome instanceof Outcome.Violated run ? run.inputs().size() : PROVED;
    }

    private static int shortest(Circuit circuit, int output) {
        return PlainSearch.firstInstants(circuit, new int[0], new int[] {circuit.output(output)}, Integer.MAX_VALUE)
                .orElseThrow()[0];
    }
}
