package org.lelang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.cli.Main;
import org.lelang.cli.Terminal;
import org.lelang.tests.support.Cli;

/** A slip on the command line loses nothing, and is told what it is. */
class MistakenCallsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Main.trace", "Other.le", "Other.lec", "Other.blif"})
    void waveformsReplaceNoProgramAndNoTrace(String name) throws IOException {
        Path kept = Files.writeString(folder.resolve(name), "kept");
        assertWrongCall("end it in .vcd", "run", program(), "--vcd", kept);
        assertEquals("kept", Files.readString(kept));
    }

    @Test
    void aFileOfAnotherKindIsNotParsedAsLe() throws IOException {
        Path trace = Files.writeString(folder.resolve("Main.trace"), "=> O ;");
        assertWrongCall("is a trace", "run", trace, program());
        assertWrongCall("is BLIF", "compile", Files.writeString(folder.resolve("Main.blif"), ".model Main"));
    }

    @Test
    void aCompiledFileBesideItsSourceHasNoTraces() throws IOException {
        Files.writeString(folder.resolve("Main.trace"), "=> O ;");
        Cli.run("compile", program(), "-o", folder).expect(0);
        assertWrongCall("Main.trace is run on " + program(), "test", folder.resolve("Main.lec"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"automaton", "equations"})
    void outputThatIsLostIsNoSuccess(String command) throws IOException {
        OutputStream full = OutputStream.nullOutputStream();
        full.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(
                2,
                Main.run(
                        new Terminal(InputStream.nullInputStream(), full, err, Set.of()),
                        command,
                        program().toString()));
        assertTrue(err.toString(StandardCharsets.UTF_8).contains("cannot write to standard output"));
    }

    private Path program() throws IOException {
        return Files.writeString(folder.resolve("Main.le"), "module Main: Output: O; emit O end");
    }

    private static void assertWrongCall(String words, Object... arguments) {
        String err = Cli.run(arguments).expect(2).err();
        assertTrue(err.contains(words), err);
    }
}
