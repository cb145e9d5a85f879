package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.Job;
import org.lelang.circuit.closed.Circuit;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** {@code le ranges}, {@code cover}, {@code equiv} and {@code automaton}, on programs with data. */
class DataCommandsTest extends DataCase {
    @Test
    void rangesRelateVariablesAndListTheFaultsThatAreLeft() throws IOException {
        assertEquals(
                "Size : 0..1000000\nlow : 0..1000000\nhigh : 0..1000000\n",
                Cli.run("ranges", write("Buffer", BUFFER)).expect(0).out());
        write("Step", "Input: A; Output: O : int; Var: n : int; loop { wait A >> n := 50 >> emit O(n) >> n := 1 }");
        Path main = write("Main", "Input: A, D : 0..4; Output: O : int, Q : int; run Step || sustain Q(8 / ?D)");
        assertEquals(
                "D : 0..4\nO : 0..50\nQ : 0..8\nStep.n : 0..50\nMain.le:2:71: division-by-zero is not ruled out\n",
                Cli.run("ranges", main).expect(0).out().replace(folder + File.separator, ""));
    }

    @Test
    void theCodeLacksTheChecksThatRelationsRuleOut() throws IOException {
        Circuit buffer = Programs.circuit(write("Buffer", BUFFER));
        assertFalse(buffer.checks().isEmpty());
        assertEquals(
                List.of(),
                new Job(buffer, Optional.empty(), CodeOptions.DEFAULT)
                        .withoutContracts()
                        .circuit()
                        .checks());
    }

    @Test
    void coverWritesATestThatPassesAndListsTheDeadCode() throws IOException {
        Path trace = folder.resolve("Buffer.trace");
        String said =
                Cli.run("cover", write("Buffer", BUFFER), "-o", trace).expect(0).out();
        assertTrue(
                said.contains("Buffer.le:9:19: dead: this emit never starts\n") && said.endsWith("1 cannot run\n"),
                said);
        Cli.run("test", trace).expect(0);
        Cli.run("cover", folder.resolve("Buffer.le"), "-o", folder.resolve("Buffer.le"))
                .expect(2);
        assertTrue(Cli.run("cover", BURNER, "-o", trace, "--timeout", "0")
                .expect(3)
                .out()
                .contains("could not tell"));
    }

    @Test
    void equivComparesValuesAndANetlistBitByBit() throws IOException {
        String head = "Input: X : -3..12, R[2]; Output: Y : -9..40; Var: k : -3..12; loop { ";
        Path a = write("A", head + "emit Y(2 * ?X + k) >> if R[1] { k := ?X } >> pause }");
        Path same = write("B", head + "emit Y(k + ?X + ?X) >> if R[1] { k := ?X } >> pause }");
        Path other = write("C", head + "emit Y(2 * ?X + min(k, 11)) >> if R[1] { k := ?X } >> pause }");
        Cli.run("equiv", a, same).expect(0);
        String said = Cli.run("equiv", a, other).expect(1).out();
        assertTrue(
                said.matches("(?s)different: in instant 2, Y is \\d+ in .*\nX\\(12\\) R\\[1] => Y\\(24\\) ;\n.*"),
                said);
        Cli.run("compile", a, "-t", "blif").expect(0);
        Cli.run("equiv", same, folder.resolve("le-gen/A.blif")).expect(0);
        Cli.run("equiv", other, folder.resolve("le-gen/A.blif")).expect(1);
        Path wider = write("D", head.replace("X : -3..12", "X : -3..13") + "pause }");
        assertTrue(Cli.run("equiv", a, wider).expect(1).err().contains("X is -3..12 in "));
    }

    @Test
    void likeArithmeticOnRealsIsEquivalentAndOtherIsNot() throws IOException {
        String filter =
                "Input: X : real; Output: Y : real; Var: y : real; loop { y := 0.5 * y + ?X >> emit Y(y) >> pause }";
        Path a = write("A", filter);
        Cli.run("equiv", a, write("B", filter.replace("y", "z"))).expect(0);
        Cli.run("equiv", a, write("C", filter.replace("0.5", "0.25"))).expect(1);
        assertTrue(Cli.run("compile", a, "-t", "aiger").expect(3).err().contains("error[limit]"));
    }

    @Test
    void theAutomatonOfCountsAndArraysIsListedButNotOneOfValues() throws IOException {
        Path counting = write("M", "Input: R[2]; Output: O; every 3 times R[1] { emit O }");
        Path minimal = Files.writeString(
                folder.resolve("Minimal.le"),
                Cli.run("automaton", counting).expect(0).out());
        Cli.run("equiv", counting, minimal).expect(0);
        assertTrue(Cli.run("automaton", write("Tank", TANK)).expect(3).err().contains("with values"));
    }
}
