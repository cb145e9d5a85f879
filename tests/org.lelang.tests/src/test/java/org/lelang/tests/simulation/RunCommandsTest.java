package org.lelang.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Progress;
import org.lelang.simulation.export.Export;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** The options of {@code le run} and {@code le test} that rest on the simulation. */
class RunCommandsTest {
    @TempDir
    Path folder;

    @Test
    void gtkWaveReadsTheWaveformsOfTheGripper() throws Exception {
        Path trace = Runs.GRIPPER.resolveSibling("Gripper.trace");
        Path vcd = folder.resolve("run.vcd");
        String answers =
                Cli.run("run", Runs.GRIPPER, trace, "--vcd", vcd).expect(0).out();
        assertEquals(Cli.run("run", Runs.GRIPPER, trace).out(), answers);

        Map<String, String> waves = throughGtkWave(vcd);
        for (String signal : Programs.circuit(Runs.GRIPPER).signals().signals()) {
            String expected = answers.lines()
                    .map(line -> List.of(line.split(" ")).contains(signal) ? "1" : "0")
                    .collect(Collectors.joining());
            assertEquals(expected, waves.get("Gripper." + signal), signal);
        }
        assertEquals("000000000010000000000000000100000", waves.get("Gripper.TimeUp"));
        assertEquals("000000000000000010000000000000100", waves.get("Gripper.Carry.Placed"));

        Path saved = folder.resolve("saved.vcd");
        Export.save(Runs.replay(Runs.model(Runs.GRIPPER), Files.readString(trace)), saved, Progress.NONE);
        assertEquals(Files.readString(vcd), Files.readString(saved));
    }

    @Test
    void eachOfManySignalsAndInstancesHasItsOwnWave() throws Exception {
        String inputs = IntStream.range(0, 200).mapToObj(input -> "I" + input).collect(Collectors.joining(" "));
        Path program = write(
                "Main.le",
                """
                module Leaf: Input: I0; local S { wait I0 >> emit S } end
                module Pair: Input: I0, I1; run Leaf || run Leaf[I1\\I0] end
                module Main: Input: %s; run Pair || run Leaf[I199\\I0] || local I0 { emit I0 } end
                """
                        .formatted(inputs));
        Cli.runWithInput("; I0; I1 I109; I199;", "run", program, "--vcd", folder.resolve("run.vcd"))
                .expect(0);
        Map<String, String> waves = throughGtkWave(folder.resolve("run.vcd"));
        waves.values().removeIf("0000"::equals);
        assertEquals(
                "{Main.I0=0100, Main.I0_1=1000, Main.I1=0010, Main.I109=0010, Main.I199=0001, Main.Leaf.S=0001,"
                        + " Main.Pair.Leaf_1.S=0100, Main.Pair.Leaf_2.S=0010}",
                waves.toString().replace('#', '_'));
    }

    @Test
    void aFailedRunLeavesFilesAsTheyWere() throws IOException {
        Path program = write("Main.le", Runs.LAMP);
        Path vcd = write("old.vcd", "old");
        Cli wrong = Cli.runWithInput(";\nPsuh;\n", "run", program, "--vcd", vcd).expect(1);
        assertTrue(wrong.err().startsWith("<stdin>:2:1: error[unknown-signal]: Main has no input Psuh"), wrong.err());
        assertEquals("old", Files.readString(vcd));
        Cli.runWithInput(";", "run", program, "--vcd", program).expect(2);
        assertEquals(Runs.LAMP, Files.readString(program));
        assertTrue(Cli.runWithInput(";", "run", program, "--vcd", folder)
                .expect(2)
                .err()
                .contains("cannot write"));
    }

    @Test
    void thePromptListsTheInputsAndSurvivesAMistake() throws IOException {
        byte[] typed = "\nPsuh\nPush\n\n".getBytes(StandardCharsets.UTF_8);
        Cli dialogue = Cli.runWithInput(typed, Set.of("in"), "run", write("Main.le", Runs.LAMP))
                .expect(0);
        assertEquals("=> ;\nPush => ;\n=> Lit ;\n", dialogue.out());
        assertTrue(dialogue.err().startsWith("Inputs of Main: Push Cut\n"), dialogue.err());
        assertTrue(dialogue.err().contains("Main> Main has no input Psuh; did you mean Push?\n"), dialogue.err());
    }

    @Test
    void coverageListsWhatNoTraceRan() throws IOException {
        Path program = write("Main.le", Runs.LAMP);
        write("Main.trace", "; Push; => Lit;");
        write("Main.off.trace", "; Push; Push; !reset; Cut;");
        String expected = program + ":7:3: state Broken is never active\n" + program
                + ":11:3: this transition from On is never taken\n"
                + "covered 2 of 3 states and 3 of 4 transitions\n2 passed, 0 failed\n";
        assertEquals(expected, Cli.run("test", "--coverage", folder).expect(0).out());
        assertEquals(
                expected,
                Cli.run("test", "--coverage", "--interpret", folder).expect(0).out());
    }

    @Test
    void coverageJoinsProgramsAndStopsWhereATraceFails() throws IOException {
        Path callee = write(
                "Gate.le",
                """
                module Gate: Input: A; Output: O;
                present A emit O else nothing >> pause >> pause >>
                loop { emit O >> halt >> emit O }
                end
                """);
        write("Main.le", "module Main: Input: A; Output: O; run Gate end");
        write("Main.trace", "A => O;");
        Path failing = write("Gate.trace", "=> ; => O; => O;");
        assertEquals(
                "FAIL " + failing + ":1: instant 2, with no input: expected O, but got no output\n" + callee
                        + ":3:1: this loop never starts\ncovered 6 of 10 statements\n1 passed, 1 failed\n",
                Cli.run("test", "--coverage", folder).expect(1).out());
    }

    @Test
    void aBlifFileRunsAndIsTested() throws Exception {
        Path blif = write("Not.blif", ".model Not\n.inputs a\n.outputs b\n.names a b\n0 1\n.end\n");
        Path trace = write("Not.trace", "a => ; => b;");
        assertEquals("1 passed, 0 failed\n", Cli.run("test", folder).expect(0).out());
        Cli.run("run", blif, trace, "--vcd", folder.resolve("run.vcd")).expect(0);
        assertEquals(Map.of("Not.a", "10", "Not.b", "01"), throughGtkWave(folder.resolve("run.vcd")));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Each signal's value in each millisecond, after converting to GTKWave's own format and back. */
    private Map<String, String> throughGtkWave(Path vcd) throws Exception {
        String fst = folder.resolve("run.fst").toString();
        tool("vcd2fst", vcd.toString(), fst);
        Deque<String> scopes = new ArrayDeque<>();
        Map<String, String> names = new HashMap<>();
        Map<String, String> values = new HashMap<>();
        Map<String, String> waves = new TreeMap<>();
        int time = 0;
        for (String line : tool("fst2vcd", fst).lines().toList()) {
            String[] words = line.split(" ");
            if (line.startsWith("$scope")) {
                scopes.addLast(words[2]);
            } else if (line.startsWith("$upscope")) {
                scopes.removeLast();
            } else if (line.startsWith("$var")) {
                names.put(words[3], String.join(".", scopes) + "." + words[4]);
            } else if (line.startsWith("#")) {
                int lasted = Integer.parseInt(line.substring(1)) - time;
                values.forEach((name, value) -> waves.merge(name, value.repeat(lasted), String::concat));
                time += lasted;
            } else if (line.matches("[01x]\\S+")) {
                values.put(names.get(line.substring(1)), line.substring(0, 1));
            }
        }
        return waves;
    }

    private static String tool(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    @Test
    void aTraceWithNoInstantFails(@TempDir Path here) throws IOException {
        Files.writeString(here.resolve("M.le"), "module M: Output: O; emit O end");
        for (String text : List.of("", "% => O ;\n", "!reset;")) {
            Files.writeString(here.resolve("M.trace"), text);
            String out = Cli.run("test", here).expect(1).out();
            assertTrue(out.contains("M.trace: it has no instant"), out);
        }
    }

    @Test
    void aTraceAndItsProgramArePairedWhateverTheCaseOfTheirExtensions(@TempDir Path here) throws IOException {
        Path program = Files.writeString(here.resolve("M.LE"), "module M: Output: O; emit O end");
        Path trace = Files.writeString(here.resolve("M.trace"), "=> O ;");
        Files.writeString(here.resolve("N.Blif"), ".outputs O\n.names O\n1");
        Files.writeString(here.resolve("N.more.TRACE"), "=> O ;");
        for (Path path : List.of(here, program, trace, here.resolve("N.Blif"))) {
            Cli.run("test", path).expect(0);
        }
    }
}
