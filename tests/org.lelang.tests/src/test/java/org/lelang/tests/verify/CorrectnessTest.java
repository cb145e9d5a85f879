package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.benchmarks.Pipeline;
import org.lelang.circuit.netlist.Literal;
import org.lelang.simulation.model.Model;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;
import org.lelang.verify.modular.ModularProof;
import org.lelang.verify.problem.Design;
import org.lelang.verify.problem.Obligation;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;

/** {@code le verify}, on programs with data. */
class CorrectnessTest extends DataCase {
    @Test
    void eachContractAndKindOfFaultGetsAVerdictAndTheShortestTraceIsSaved() throws IOException {
        Path tank = write("Tank", TANK);
        Path trace = folder.resolve("found.trace");
        assertEquals(
                List.of(
                        "proved: the guarantee at Tank.le:7:12 always holds",
                        "proved: the guarantee at Tank.le:8:12 always holds",
                        "violated: overflow at Tank.le:10:43 in instant 3",
                        "proved: no division-by-zero occurs",
                        "proved: no conflict occurs"),
                verdicts(Cli.run("verify", tank, "--trace", trace).expect(1)));
        assertEquals(3, Files.readAllLines(trace).size());
        assertTrue(Cli.run("run", tank, trace).expect(0).err().contains("Tank.le:10:43: warning[overflow]"));
    }

    @Test
    void severalPropertiesGetAVerdictEachUnderTheAssumptions() throws IOException {
        assertEquals(
                List.of(
                        "proved: Spill is never present as long as the assumptions of Tank hold",
                        "violated: Level is present in instant 1",
                        "proved: held = ?Level and held <= Full always holds as long as the assumptions of Tank hold",
                        "violated: held - pre(held) < 2 does not hold in instant 1"),
                verdicts(Cli.run(
                                "verify",
                                write("Tank", TANK),
                                "--never",
                                "Spill,Level",
                                "--always",
                                "held = ?Level and held <= Full",
                                "--always",
                                "held - pre(held) < 2")
                        .expect(1)));
    }

    @Test
    void aTestNamesStatesLocalsAndVariablesByInstance() {
        assertEquals(
                List.of(
                        "proved: not (Doors.open and Car.rising) always holds",
                        "violated: Car.upward or not Lamp[0] does not hold",
                        "violated: not Stop does not hold"),
                verdicts(Cli.run(
                                        "verify",
                                        LIFT,
                                        "--always",
                                        "not (Doors.open and Car.rising)",
                                        "--always",
                                        "Car.upward or not Lamp[0]",
                                        "--always",
                                        "not Stop")
                                .expect(1))
                        .stream()
                        .map(line -> line.replaceAll(" in instant.*", ""))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Doors.opne | did you mean Doors.open?",
                "open | did you mean Doors.open?",
                "?Stop | Stop has no value",
                "?Floor + 1 | bool",
                "Up and | not one whole test",
                "Up; Guarantee: Down | write one test"
            })
    void aWrongTestIsAWrongCall(String test, String message) {
        String error = Cli.run("verify", LIFT, "--always", test).expect(2).err();
        assertTrue(error.contains(message), error);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "var x : 0..9 := 5 { x := 7 } | x <> 7 | 1",
                "wait A >> var x : 0..9 := 5 { halt } | x = 5 | 0",
                "var x : 0..9 := 5 { wait A } >> emit O | not O or x = 4 | 1",
                "var x : 0..9 := 5 { wait A } >> pause >> emit O | not O or x = 4 | 0"
            })
    void aVariableIsJudgedFromItsFirstInstantToItsLast(String body, String test, int status) throws IOException {
        Cli.run("verify", write("M", "Input: A; Output: O; " + body), "--always", test)
                .expect(status);
    }

    @Test
    void aFaultAfterLongTimersIsAShortTraceOfTheShortestLength() throws IOException {
        Cli.run("verify", BURNER).expect(0);
        Path faulty = Files.writeString(
                folder.resolve("Burner.le"),
                Files.readString(BURNER)
                        .replace("failed < Attempts) -> idle", "failed < Attempts) / failed := 4 * failed -> idle"));
        Path trace = folder.resolve("found.trace");
        List<String> verdicts =
                verdicts(Cli.run("verify", faulty, "--trace", trace).expect(1));
        assertTrue(
                verdicts.stream().anyMatch(line -> line.matches("violated: overflow .* in instant 109003.*")),
                verdicts::toString);
        assertTrue(Files.readAllLines(trace).size() < 20);
        assertTrue(Cli.run("run", faulty, trace).expect(0).err().contains("warning[overflow]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "emit Y(min(?X, 2.5) * 2.0) | ?Y <= 5.0 | proved",
                "emit Y(min(?X, 2.5) * 2.0) | ?Y < 5.0 | violated",
                "emit Y(min(abs(?X), 1.0)) | ?Y * 2.0 >= ?Y | unknown"
            })
    void realsAreProvedByRangesOrRefutedByARunOrElseUnknown(String body, String test, String verdict)
            throws IOException {
        Cli result = Cli.run("verify", write("M", "Input: X : real; Output: Y : real; " + body), "--always", test);
        assertTrue(result.out().startsWith(verdict), result::toString);
    }

    @Test
    void anObserverReadsAValueFromTheOwnersInitialOne() throws IOException {
        Path program = write("M", "Input: A; Output: T : 0..9 := 7; wait A >> emit T(3)");
        Path observer = write("O", "Input: T : int; Output: Low; loop { if ?T < 3 { emit Low } >> pause }");
        Cli.run("verify", program, "--observer", observer, "--never", "Low").expect(0);
        Path narrow = write("N", "Input: T : 0..5; Output: Low; halt");
        assertTrue(Cli.run("verify", program, "--observer", narrow, "--never", "Low")
                .expect(2)
                .err()
                .contains("it is 0..9"));
    }

    @Test
    void guaranteesDoNotProveEachOtherWithinAnInstant() throws IOException {
        write("Echo", "Input: X : 0..9; Output: Y : 0..9; Assume: ?X = 0; Guarantee: ?Y = 0; sustain Y(?X)");
        write("Late", "Input: X : 0..9; Output: Y : 0..9; Assume: ?X = 0; Guarantee: ?Y = 0; sustain Y(1)");
        Path ring = write("Ring", "Output: A : 0..9, B : 0..9; run Echo[A\\X, B\\Y] || run Late[B\\X, A\\Y]");
        List<String> verdicts = verdicts(Cli.run("verify", ring, "--modular").expect(1));
        assertEquals(
                4,
                verdicts.stream()
                        .filter(line -> line.endsWith("is broken in instant 1"))
                        .count(),
                verdicts::toString);
    }

    @Test
    void likeInstancesShareTheirProofs() {
        int[] proofs = IntStream.of(5, 12)
                .map(stages -> {
                    String text = Pipeline.of(stages).replace("0..125", "0..14").replace("mod 126", "mod 15");
                    Design design =
                            Model.toProve(Programs.linked(Programs.build(text))).design();
                    List<Obligation> checks = Obligation.of(design.circuit().checks());
                    Map<Boolean, List<Obligation>> granted =
                            checks.stream().collect(Collectors.partitioningBy(Obligation::isGranted));
                    int[] assumed = Arrays.stream(Obligation.literalsOf(granted.getOrDefault(true, List.of())))
                            .map(Literal::not)
                            .toArray();
                    ModularProof proof = new ModularProof(design, checks, assumed, Engine.AUTO);
                    assertEquals(
                            List.of(new Outcome.Proved("a proof for each module")),
                            proof.decide(
                                    List.of(granted.getOrDefault(false, List.of())),
                                    (left, time) ->
                                            Collections.nCopies(left.size(), new Outcome.Proved("simplification")),
                                    ProverTest.minute()));
                    return proof.proofCount();
                })
                .toArray();
        assertEquals(proofs[0], proofs[1]);
    }

    @Test
    void theLibraryIsProved() {
        List<Path> modules = Programs.filesIn(Programs.examples().resolve("library"), ".le");
        assertEquals(6, modules.size());
        for (Path module : modules) {
            Cli proof = Cli.run("verify", module).expect(0);
            assertTrue(
                    proof.out().startsWith("proved: the guarantee")
                            && proof.err().isEmpty(),
                    proof::toString);
        }
    }
}
