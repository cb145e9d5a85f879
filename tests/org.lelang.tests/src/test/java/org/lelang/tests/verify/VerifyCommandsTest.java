package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

class VerifyCommandsTest {
    private static final Path GRIPPER = Programs.examples().resolve("gripper/Gripper.le");
    private static final Path OBSERVER = GRIPPER.resolveSibling("GripperObserver.le");
    private static final Path FAULTY = GRIPPER.resolveSibling("FaultyGripper.le");
    private static final Path ABRO = Programs.examples().resolve("abro/ABRO.le");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Dropped", "Swerved"})
    void theGripperIsSafeUnderItsAssumptionsAndItsFaultyTwinIsNot(String alarm) {
        Cli proof = Cli.run("verify", GRIPPER, "--observer", OBSERVER, "--assume", "Plausible", "--never", alarm)
                .expect(0);
        assertTrue(
                proof.out().startsWith("proved: " + alarm + " is never present as long as Plausible is"), proof.out());
        assertEquals("", proof.err());
        Cli.run("verify", GRIPPER, "--observer", OBSERVER, "--never", alarm).expect(1);
        Cli refuted = Cli.run("verify", FAULTY, "--observer", OBSERVER, "--assume", "Plausible", "--never", alarm)
                .expect(1);
        assertTrue(refuted.out().startsWith("violated: " + alarm + " is present in instant"), refuted.out());
    }

    @Test
    void theAssumptionsLetTheGripperFinishACycle() {
        Cli.run("verify", GRIPPER, "--observer", OBSERVER, "--assume", "Plausible", "--never", "EndCycle")
                .expect(1);
    }

    @Test
    void aSavedCounterexampleReplays() throws IOException {
        Path trace = folder.resolve("found.trace");
        Cli.run("verify", ABRO, "--never", "O", "--trace", trace).expect(1);
        assertEquals("=> ;\nA B => O ;\n", Files.readString(trace));
        assertEquals(
                Files.readString(trace), Cli.run("run", ABRO, trace).expect(0).out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pause >> sustain Fine | even in the first instant",
                "emit Fine >> pause >> emit Fine | after 2 instants"
            })
    void assumptionsThatLeaveNoRunGetAWarning(String body, String warning) throws IOException {
        Path observer = write("Obs", "Output: Fine, Bad; " + body + " || pause >> pause >> emit Bad");
        Cli result = Cli.run("verify", ABRO, "--observer", observer, "--assume", "Fine", "--never", "Bad")
                .expect(0);
        assertTrue(
                result.err().contains("warning: no run is left") && result.err().contains(warning), result.err());
    }

    @Test
    void anAssumptionCountsInTheFailingInstantToo() {
        Cli.run("verify", ABRO, "--assume", "R", "--never", "O").expect(0);
    }

    @Test
    void wrongNamesAreWrongCalls() throws IOException {
        assertTrue(
                Cli.run("verify", GRIPPER, "--never", "SuckUP").expect(2).err().contains("did you mean SuckUp?"));
        assertTrue(Cli.run("verify", ABRO, "--observer", OBSERVER, "--never", "O")
                .expect(2)
                .err()
                .contains("reads forward"));
        Path meddler = write("Meddler", "Output: O; emit O");
        assertTrue(Cli.run("verify", ABRO, "--observer", meddler, "--never", "O")
                .expect(2)
                .err()
                .contains("may only watch O"));
    }

    @Test
    void aTimeoutIsUnknown() {
        Cli result = Cli.run(
                "verify",
                GRIPPER,
                "--observer",
                OBSERVER,
                "--assume",
                "Plausible",
                "--never",
                "Dropped",
                "--timeout",
                "0");
        assertEquals("unknown: the time ran out\n", result.expect(3).out());
    }

    @Test
    void equivMatchesSignalsByName() throws IOException {
        Path twin = write(
                "Twin",
                "Input: R, B, A; Output: O; loop { strong abort { { wait B || wait A } >> emit O >> halt } when"
                        + " delayed R }");
        assertTrue(Cli.run("equiv", ABRO, twin).expect(0).out().startsWith("equivalent"));
    }

    @Test
    void equivShowsAShortestDifference() throws IOException {
        Path weak = write(
                "Weak",
                "Input: A, B, R; Output: O; loop { abort { { wait A || wait B } >> emit O >> halt } when delayed R }");
        assertEquals(
                "different: in instant 2, only " + weak + " emits O\n=> ;\nA B R => ;\n",
                Cli.run("equiv", ABRO, weak).expect(1).out());
    }

    @Test
    void equivSaysHowInterfacesDiffer() throws IOException {
        Path other = write("Other", "Input: A, B, O; Output: P; emit P");
        assertEquals(
                "le: the interfaces differ: inputs of @1 only: R; outputs of @2 only: P; inputs of @2 but"
                        + " outputs of @1: O\n",
                Cli.run("equiv", ABRO, other)
                        .expect(1)
                        .err()
                        .replace(ABRO.toString(), "@1")
                        .replace(other.toString(), "@2"));
    }

    private Path write(String name, String body) throws IOException {
        return Files.writeString(folder.resolve(name + ".le"), "module " + name + ": " + body + " end");
    }
}
