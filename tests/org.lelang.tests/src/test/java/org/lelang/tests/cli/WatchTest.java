package org.lelang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.tests.support.Cli;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchTest {
    private static final String LEAF = "module Leaf: Output: A, B; emit %s end";

    @TempDir
    Path folder;

    private Process process;
    private BufferedReader printed;

    private void start(String... arguments) throws IOException {
        process = new ProcessBuilder(Cli.command(arguments))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        printed = process.inputReader();
    }

    @AfterEach
    void stop() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** Reads up to the end of the first round that prints this. */
    private void awaitRound(String wanted) throws IOException {
        StringBuilder round = new StringBuilder();
        for (String line = printed.readLine(); line != null; line = printed.readLine()) {
            round.append(line).append('\n');
            if (line.contains("watching for changes") && round.toString().contains(wanted)) {
                return;
            }
        }
        throw new AssertionError("it ended after " + round);
    }

    private Path save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.move(
                Files.writeString(folder.resolve("draft"), text), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private String answer() {
        return Cli.runWithInput(";", "run", folder.resolve("le-gen/Main.lec"))
                .expect(0)
                .out();
    }

    @Test
    void compileFollowsEditsThatKeepSizeAndTimeAndMendsItsOutputs() throws IOException {
        save("Main.le", "module Main: Output: A, B; run Leaf end");
        Path leaf = save("Leaf.le", LEAF.formatted("A"));
        Cli.run("compile", folder.resolve("Main.le")).expect(0);
        start("compile", "--watch", "--stats", "Main.le");
        awaitRound("0 compiled, 2 reused");
        Files.delete(folder.resolve("le-gen/Main.lec"));
        Path edited = Files.writeString(folder.resolve("draft"), LEAF.formatted("B"));
        Files.setLastModifiedTime(edited, Files.getLastModifiedTime(leaf));
        Files.move(edited, leaf, StandardCopyOption.ATOMIC_MOVE);
        awaitRound("1 compiled, 1 reused");
        assertEquals("=> B ;\n", answer());
        save("Leaf.le", LEAF.formatted("C"));
        awaitRound("error[unknown-signal]");
        save("Leaf.le", LEAF.formatted("A"));
        awaitRound("le: done");
        assertEquals("=> A ;\n", answer());
    }

    @Test
    void testFollowsTracesNewFoldersAndLinks() throws IOException {
        save("tests/Main.le", "module Main: Output: A, B; Run: \"../library\" : Leaf; run Leaf end");
        save("tests/Main.trace", "=> A;");
        start("test", "--watch", "tests");
        awaitRound("error[unknown-module]");
        Path real = save("elsewhere/Leaf.le", LEAF.formatted("A"));
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("library")).resolve("Leaf.le"), real);
        awaitRound("1 passed, 0 failed");
        save("elsewhere/Leaf.le", LEAF.formatted("B"));
        awaitRound("0 passed, 1 failed");
        save("tests/more/Other.trace", ";");
        awaitRound("0 passed, 2 failed");
    }

    @Test
    void aWrongCallEndsIt() throws IOException, InterruptedException {
        start("compile", "--watch", "Missing.le");
        assertEquals(2, process.waitFor());
    }
}
