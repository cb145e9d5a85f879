package org.lelang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Mutations;
import org.lelang.tests.support.Programs;

class CommandLineTest {
    private static final Path ABRO = Programs.examples().resolve("abro/ABRO.le");

    @TempDir
    Path folder;

    @Test
    void theExamplesPassBothWays() {
        String summary = Programs.filesIn(Programs.examples(), ".trace").size() + " passed, 0 failed\n";
        assertEquals(summary, Cli.run("test", Programs.examples()).expect(0).out());
        assertEquals(
                summary,
                Cli.run("test", "--interpret", Programs.examples()).expect(0).out());
    }

    @Test
    void aFailingTraceShowsItsFirstDifferenceAndCountsOnce() throws IOException {
        Files.copy(ABRO, folder.resolve("ABRO.le"));
        Files.writeString(folder.resolve("ABRO.trace"), "; A, B ;\n!reset;\n=> ;\nA B => O ;\n");
        Path wrong = Files.writeString(folder.resolve("ABRO.wrong.trace"), "=> ;\nA => O ;\nB => ;\n");
        assertEquals(
                "FAIL " + wrong + ":2: instant 2, with A: expected O, but got no output\n1 passed, 1 failed\n",
                Cli.run("test", folder).expect(1).out());
    }

    @Test
    void aTraceWithNoProgramOrAWrongSignalFails() throws IOException {
        Files.copy(ABRO, folder.resolve("ABRO.le"));
        Files.writeString(folder.resolve("Lost.trace"), ";");
        Files.writeString(folder.resolve("ABRO.trace"), ";\nA => OO ;");
        Cli result = Cli.run("test", folder).expect(1);
        assertTrue(result.out().endsWith("0 passed, 2 failed\n"), result.out());
        assertTrue(result.err().contains("ABRO.trace:2:6: error[unknown-signal]: ABRO has no output OO"), result.err());
    }

    @Test
    void mutantsOfATraceAreRunOrRefusedWithTheirPlace() throws IOException {
        String trace = Files.readString(ABRO.resolveSibling("ABRO.trace")) + "!reset;\nA, B ;\n";
        Random random = new Random(3);
        ModuleInterface signals = Programs.circuit(ABRO).signals();
        int refused = 0;
        for (int round = 0; round < 4 * Mutations.ROUNDS; round++) {
            SourceText mutant = new SourceText(Path.of("ABRO.trace"), Mutations.mutate(trace, random));
            try {
                TraceParser.parse(mutant, signals);
            } catch (DiagnosticException fault) {
                Location place = fault.diagnostic().location();
                assertEquals(mutant.locate(place.offset(), place.length()), place, mutant::text);
                refused++;
            }
        }
        assertTrue(refused > Mutations.ROUNDS / 2);
    }

    @Test
    void anotherMainModuleCanBePicked() throws IOException {
        Path file = Files.writeString(
                folder.resolve("Two.le"), "module P: Output: X; emit X end module Q: Output: Y; emit Y end");
        assertEquals("=> Y ;\n", Cli.runWithInput(";", "run", file).out());
        assertEquals("=> X ;\n", Cli.runWithInput(";", "run", file, "-m", "P").out());
        assertTrue(Cli.run("run", file, "-m", "R").expect(2).err().contains("it holds P and Q"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chek x",
                "check",
                "check no-such.le",
                "run no-such.le",
                "check --nonsense x",
                "test no-such",
                "check -L no-such ."
            })
    void aWrongCallIsStatusTwo(String call) {
        Cli result = Cli.run((Object[]) call.split(" ")).expect(2);
        assertTrue(result.err().startsWith("le: ") && result.out().isEmpty(), result.err());
    }

    @Test
    void everyCommandsHelpHasAnExample() {
        String help = Cli.run("--help").expect(0).out();
        List<String> commands = Pattern.compile("^  ([a-z]+) {2,}\\S", Pattern.MULTILINE)
                .matcher(help)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertTrue(commands.containsAll(List.of("ide", "check", "verify")) && help.contains("Example:"), help);
        String completion = Cli.run("completion").expect(0).out();
        for (String command : commands) {
            assertTrue(
                    Cli.run(command, "--help").expect(0).out().matches("(?s).*Examples?:.*le " + command + ".*"),
                    command);
            assertTrue(completion.contains("_picocli_le_" + command), command);
        }
    }

    @Test
    void jsonHasEachDiagnosticWithItsPlace() throws IOException {
        Path file =
                Files.writeString(folder.resolve("Bad \"one\".le"), "module M:\nOutput: X;\npresent X { emit X } end");
        Cli result = Cli.run("check", "--format", "json", file).expect(1);
        JsonObject first =
                JsonParser.parseString(result.out()).getAsJsonArray().get(0).getAsJsonObject();
        assertEquals(
                List.of(file.toString(), "3", "9", "error", "causality"),
                Stream.of("file", "line", "column", "severity", "code")
                        .map(key -> first.get(key).getAsString())
                        .toList());
        assertEquals(2, first.getAsJsonArray("notes").size());
        assertEquals("", result.err());
    }

    @Test
    void checkingAndRunningWriteNothing() throws IOException {
        Path copy = Files.copy(ABRO, folder.resolve("ABRO.le"));
        Stream.of("check", "run", "equations", "automaton")
                .forEach(command -> Cli.run(command, copy).expect(0));
        assertEquals(List.of(folder, copy), Programs.filesIn(folder, ""));
    }
}
