package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.base.Progress;
import org.lelang.tests.support.Cli;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.property.Equivalence;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;

/** Nothing of a proof goes on after its end. */
class StoppingTest {
    @TempDir
    Path folder;

    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, what);
            Thread.sleep(20);
        }
    }

    /** Only sweeping settles this question, so each of the four engines would go on for the hour. */
    @Test
    void theEnginesThatLoseARaceStop() throws InterruptedException {
        Equivalence question =
                new Equivalence(SweepTest.net(SweepTest.GUARD), "a", SweepTest.net(SweepTest.REWRITTEN), "b");
        assertInstanceOf(
                Outcome.Proved.class, question.check(Engine.AUTO, new Deadline(Duration.ofHours(1), Progress.NONE)));
        await("an engine goes on", () -> Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .noneMatch(frame -> frame.getClassName().startsWith("org.lelang.verify.")));
    }

    /** In ABC's place stands a script that never answers, and has a child of its own. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void abcAndItsFolderGoOnSigtermAndWhenTheTimeIsUp(boolean terminated) throws IOException, InterruptedException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        File temporary = Files.createDirectory(folder.resolve("tmp")).toFile();
        Path ids = folder.resolve("ids");
        Path abc = Files.writeString(
                bin.resolve("berkeley-abc"),
                "#!/bin/sh\n: >stray\nsleep 200 &\necho $$ $! >ids\nmv ids '" + ids + "'\nwait\n");
        assertTrue(abc.toFile().setExecutable(true));
        Path program = Files.writeString(folder.resolve("m.blif"), ".inputs a\n.outputs q\n.latch a q");
        List<String> command = new ArrayList<>(Cli.command(
                "verify",
                program.toString(),
                "--never",
                "q",
                "--engine",
                "abc",
                "--timeout",
                terminated ? "200" : "3"));
        command.add(1, "-Djava.io.tmpdir=" + temporary);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().merge("PATH", bin.toString(), (rest, first) -> first + File.pathSeparator + rest);
        Process le = builder.start();
        try {
            await("ABC does not start", () -> Files.exists(ids));
            if (terminated) {
                le.destroy();
            }
            await("le does not end", () -> !le.isAlive());
            assertEquals(terminated ? 143 : 3, le.exitValue());
        } finally {
            le.destroyForcibly();
        }
        for (String id : Files.readString(ids).strip().split(" ")) {
            // A process that has ended, but that nobody has waited for, has no command.
            await("ABC goes on", () -> ProcessHandle.of(Long.parseLong(id))
                    .flatMap(process -> process.info().command())
                    .isEmpty());
        }
        try (Stream<Path> left = Files.list(temporary.toPath())) {
            assertEquals(List.of(), left.toList());
        }
    }
}
