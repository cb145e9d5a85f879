package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.netlist.Literal;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomWordCircuit;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.ranges.RangeAnalysis;
import org.lelang.verify.safety.Agenda;
import org.lelang.verify.safety.Counters;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Jumps;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Prover;
import org.lelang.verify.safety.RangeProof;

/** Each engine and each abstraction, on circuits with words, against a plain search of the states. */
class WordProverTest {
    private static final int CIRCUITS = Integer.getInteger("le.programs", 600) / 20;

    /** A problem, and the first instant in which it is violated, or 0. */
    private record Judged(int seed, SafetyProblem problem, int first) {}

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BDD", "PDR", "STATES", "SAT", "ABC"})
    void everyEngineGivesTheVerdictAndTheLength(Engine engine) {
        Set<Integer> lengths = new TreeSet<>();
        problems(CIRCUITS).forEach(each -> {
            boolean mayNotEnd = engine == Engine.SAT && each.first() == 0;
            Deadline time = ProverTest.minute().atMost(Duration.ofMillis(mayNotEnd ? 100 : 60_000));
            Outcome outcome = Prover.decide(each.problem(), engine, true, time);
            if (!mayNotEnd || !(outcome instanceof Outcome.Unknown)) {
                assertEquals(each.first(), PlainSearch.length(outcome), () -> "seed " + each.seed());
            }
            lengths.add(each.first());
        });
        assertTrue(lengths.contains(0) && lengths.size() > 4, lengths::toString);
    }

    @Test
    void rangesProveOnlyWhatHoldsAndTheirInvariantsLoseNoRun() {
        int[] proved = {0};
        problems(CIRCUITS * 3).forEach(each -> {
            RangeProof ranges = new RangeProof(each.problem().reduced(), RangeAnalysis.BRIEF, ProverTest.minute());
            assertFalse(ranges.proves() && each.first() > 0, () -> "seed " + each.seed());
            proved[0] += ranges.proves() && each.problem().reduced().bad() != Literal.FALSE ? 1 : 0;
            assertEquals(each.first(), first(ranges.narrowed(true)), () -> "seed " + each.seed());
        });
        assertTrue(proved[0] > CIRCUITS, () -> "only " + proved[0] + " were proved");
    }

    @Test
    void jumpsFindEveryViolationAndOnlyRunsThatReplay() {
        int[] jumped = {0};
        problems(CIRCUITS).filter(each -> each.first() > 0).forEach(each -> {
            SafetyProblem problem = each.problem().reduced();
            Outcome.Violated found = assertInstanceOf(
                    Outcome.Violated.class,
                    Jumps.search(problem, new Counters(problem.circuit(), 2), ProverTest.minute()));
            assertEquals(Optional.of(found.run()), each.problem().violation(found.run(), ProverTest.minute()));
            assertTrue(found.run().length() >= each.first());
            jumped[0] += found.run().stretches().stream().anyMatch(stretch -> stretch.times() > 3) ? 1 : 0;
        });
        assertTrue(jumped[0] > 2);
    }

    @Test
    void freeCountsLoseNoRunAndABoundKeepsExactlyTheEarlyOnes() {
        problems(CIRCUITS).filter(each -> each.first() > 1).forEach(each -> {
            SafetyProblem problem = each.problem();
            SafetyProblem rough = problem.freeing(new Counters(problem.circuit(), 2).wires());
            long sooner = PlainSearch.length(Prover.decide(rough, Engine.SAT, true, ProverTest.minute()));
            assertTrue(sooner > 0 && sooner <= each.first());
            assertEquals(each.first(), first(problem.within(each.first())));
            assertEquals(0, first(problem.within(each.first() - 1)));
        });
    }

    @Test
    void severalQuestionsGetEachItsOwnShortestViolation() {
        for (int seed = 0; seed < CIRCUITS; seed++) {
            Circuit circuit = CountingCircuit.of(seed);
            int[] outputs = {circuit.output(0), circuit.output(1), circuit.output(2)};
            int[] first = PlainSearch.firstInstants(circuit, new int[0], outputs, Integer.MAX_VALUE)
                    .orElseThrow();
            List<Outcome> outcomes = new Agenda(circuit, Literal.TRUE, Engine.BDD, true, ProverTest.minute())
                    .decide(List.of(new int[] {outputs[0]}, new int[] {outputs[1], outputs[2]}));
            assertEquals(first[0], PlainSearch.length(outcomes.get(0)));
            assertEquals(
                    IntStream.of(first[1], first[2])
                            .filter(instant -> instant > 0)
                            .min()
                            .orElse(0),
                    PlainSearch.length(outcomes.get(1)));
        }
    }

    /** These are too large to search, with reals and 64 bits, so random runs are the judge. */
    @Test
    void everyValueSeenLiesInItsRangeAndNoCheckThatIsMetWasRuledOut() {
        Random random = new Random(7);
        int dropped = 0;
        for (int round = 0; round < CIRCUITS * 10; round++) {
            Circuit circuit = RandomWordCircuit.of(random, 10 + random.nextInt(30), round % 2 == 0);
            List<RangeAnalysis.Query> queries = IntStream.range(circuit.firstGate(), circuit.size())
                    .map(Literal::of)
                    .mapToObj(literal -> circuit.type(literal).isBool()
                            ? RangeAnalysis.Query.whether(Literal.negateIf(literal, random.nextBoolean()))
                            : new RangeAnalysis.Query(Literal.TRUE, literal))
                    .toList();
            RangeAnalysis analysis = RangeAnalysis.of(
                    circuit, queries, round % 3 == 0 ? 30_000 : RangeAnalysis.BRIEF, ProverTest.minute());
            Machine machine = new Machine(circuit);
            Circuit lean = RangeAnalysis.withoutImpossibleFaults(circuit);
            Machine leaner = new Machine(lean);
            dropped += circuit.checks().size() - lean.checks().size();
            for (BitSet present : Programs.randomInputs(random, circuit.signals(), 200)) {
                Map<Integer, Long> values = new HashMap<>();
                present.stream().forEach(input -> circuit.signals()
                        .valued(input)
                        .ifPresent(valued -> values.put(input, RandomWordCircuit.value(random, valued.type()))));
                Stream.of(machine, leaner).forEach(new Stimulus.Stretch(present, values, 1)::playOn);
                assertEquals(machine.incidents(), leaner.incidents(), "round " + round);
                for (RangeAnalysis.Query query : queries) {
                    if (machine.value(query.guard())) {
                        assertTrue(
                                analysis.answer(query)
                                        .contains(circuit.type(query.value()), machine.word(query.value())),
                                "round " + round);
                    }
                }
            }
        }
        assertTrue(dropped > CIRCUITS);
    }

    private static int first(SafetyProblem problem) {
        return PlainSearch.firstInstants(
                        problem.circuit(), new int[] {problem.assumed()}, new int[] {problem.bad()}, Integer.MAX_VALUE)
                .orElseThrow()[0];
    }

    private static Stream<Judged> problems(int circuits) {
        return IntStream.range(0, circuits).boxed().flatMap(seed -> {
            Circuit circuit = CountingCircuit.of(seed);
            int assumed = seed % 2 == 0 ? Literal.TRUE : circuit.output(3);
            int[] outputs = {circuit.output(0), circuit.output(1), circuit.output(2)};
            int[] first = PlainSearch.firstInstants(circuit, new int[] {assumed}, outputs, Integer.MAX_VALUE)
                    .orElseThrow();
            return IntStream.range(0, outputs.length)
                    .mapToObj(i -> new Judged(seed, new SafetyProblem(circuit, assumed, outputs[i]), first[i]));
        });
    }
}
