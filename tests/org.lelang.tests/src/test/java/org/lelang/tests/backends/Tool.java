package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.lelang.base.TextFile;

/** The outcome of an outside tool. One that is not installed fails the test. */
record Tool(int status, String out, String err) {
    static final String GCC = "gcc -std=c99 -Wall -Wextra -pedantic -Werror";
    static final String SANITIZERS = " -fsanitize=address,undefined -fno-sanitize-recover=all";

    /** Runs a command, whose words are separated by spaces, and gives what it printed. It must succeed. */
    static String run(Path folder, String command) throws IOException {
        Tool tool = feed(folder, "", List.of(command.split(" +")));
        assertEquals(
                0, tool.status, () -> (tool.err + tool.out).lines().limit(20).collect(Collectors.joining("\n")));
        return tool.out;
    }

    static Tool feed(Path folder, String input, List<String> command) throws IOException {
        Path in = Files.writeString(folder.resolve("tool.in"), input);
        Path out = folder.resolve("tool.out");
        Path err = folder.resolve("tool.err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // The leak checker needs to trace its own process, which containers forbid.
        builder.environment().put("ASAN_OPTIONS", "detect_leaks=0");
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), () -> command + " does not end");
        } catch (InterruptedException interrupted) {
            throw new AssertionError(interrupted);
        } finally {
            process.destroyForcibly();
        }
        return new Tool(
                process.exitValue(),
                TextFile.read(out).text(),
                TextFile.read(err).text());
    }
}
