package org.lelang.tests.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.syntax.parse.Nesting;
import org.lelang.tests.support.Cli;

/** Large programs work, and those past a limit are told so. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aSequenceOfTwentyThousandStatementsRuns() throws IOException {
        Path file = write("module Main: Output: X; " + "emit X >> pause >> ".repeat(10_000) + "nothing end");
        assertEquals(
                "=> X ;\n".repeat(10_000) + "=> ;\n",
                Cli.runWithInput(";".repeat(10_001), "run", file).expect(0).out());
    }

    @ParameterizedTest
    @CsvSource({"'{ ', emit X, ' }'", "'present A ', emit X, ''", "'local S { ', emit X, ' }'"})
    void statementsNestUpToTheLimitAndNoFurther(String open, String inner, String close) throws IOException {
        IntFunction<String> nested = depth ->
                "module Main: Input: A; Output: X; " + open.repeat(depth) + inner + close.repeat(depth) + " end";
        Files.writeString(folder.resolve("Main.trace"), "A => X ;");
        Path file = write(nested.apply(Nesting.LIMIT));
        Cli.run("test", file).expect(0);
        Cli.run("test", "--interpret", file).expect(0);
        assertLimit(Cli.run("check", write(nested.apply(Nesting.LIMIT + 1))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "wait (", "wait not ", "present tick nothing else ", "loop { "})
    void hugeNestingIsALimit(String piece) throws IOException {
        String word = piece.substring(piece.startsWith("wait") ? 5 : 0);
        assertLimit(Cli.run("check", write("module Main: " + piece + word.repeat(200_000))));
    }

    @Test
    void fortyDoublingsAreCheckedButNotFlattened() throws IOException {
        StringBuilder text = new StringBuilder("module M0: Input: A; Output: X; wait A >> emit X end\n");
        for (int i = 1; i <= 40; i++) {
            text.append("module M")
                    .append(i)
                    .append(": Input: A; Output: X; run M")
                    .append(i - 1)
                    .append(" || run M")
                    .append(i - 1)
                    .append(" end\n");
        }
        Path file = write(text.toString());
        Cli.run("check", file).expect(0);
        assertLimit(Cli.run("run", file));
        Files.writeString(folder.resolve("Main.trace"), "A => ;");
        assertLimit(Cli.run("test", file));
        assertLimit(Cli.run("test", "--interpret", file));
        Files.writeString(folder.resolve("Orphan.trace"), ";");
        Cli.run("test", folder).expect(1);
    }

    @Test
    void callsGoThousandsDeep() throws IOException {
        StringBuilder text = new StringBuilder("module M0: Input: A; Output: X; wait A >> emit X end\n");
        IntStream.rangeClosed(1, 3_000)
                .forEach(i -> text.append("module M" + i + ": Input: A; Output: X; run M" + (i - 1) + " end\n"));
        Files.writeString(folder.resolve("Main.trace"), "A => ; A => X ;");
        Cli.run("test", write(text.toString())).expect(0);
        Cli.run("test", "--interpret", folder).expect(0);
    }

    @Test
    void aBinaryFileIsOneSyntaxError() throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            byte[] noise = new byte[50 << seed % 10];
            new Random(seed).nextBytes(noise);
            Cli result = Cli.run("check", Files.write(folder.resolve("Main.le"), noise))
                    .expect(1);
            assertEquals(
                    1,
                    result.err()
                            .lines()
                            .filter(line -> line.contains("error[syntax]"))
                            .count(),
                    result.err());
            assertFalse(result.err().contains("\u001b"));
        }
    }

    private static void assertLimit(Cli result) {
        assertTrue(result.expect(3).err().contains("error[limit]"), result.err());
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("Main.le"), text);
    }
}
