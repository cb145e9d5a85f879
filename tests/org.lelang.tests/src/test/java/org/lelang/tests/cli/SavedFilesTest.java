package org.lelang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lelang.base.AtomicFile;
import org.lelang.base.TextFile;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** Sources and traces as people save them. */
class SavedFilesTest {
    private static final String SOURCE =
            ";; Arrêt d’urgence\nmodule Main:\nInput:\u00A0A;\nOutput: X;\nwait A >> emit X ;; fin\nend";
    private static final String TRACE = "% début\n=> ;\nA\u00A0=> X ; % déjà\n=> ;";

    @TempDir
    Path folder;

    static Stream<Arguments> ways() {
        return Stream.of("UTF-8", "+UTF-8", "+UTF-16LE", "+UTF-16BE", "UTF-16LE", "UTF-16BE", "windows-1252")
                .flatMap(encoding -> Stream.of("\n", "\r\n", "\r").map(ending -> Arguments.of(encoding, ending)));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void areReadAlike(String encoding, String ending) throws IOException {
        Function<String, byte[]> save =
                text -> ((encoding.startsWith("+") ? "\uFEFF" : "") + text.replace("\n", ending))
                        .getBytes(Charset.forName(encoding.replace("+", "")));
        Path source = Files.write(folder.resolve("Main.le"), save.apply(SOURCE));
        Path trace = Files.write(folder.resolve("Main.trace"), save.apply(TRACE));
        Cli.run("test", folder).expect(0);
        assertEquals(
                "=> ;\nA => X ;\n=> ;\n",
                Cli.run("run", source, trace).expect(0).out());
        assertEquals(
                "=> ;\nA => X ;\n=> ;\n",
                Cli.runWithInput(save.apply(TRACE), Set.of(), "run", source)
                        .expect(0)
                        .out());
        assertArrayEquals(save.apply(SOURCE), TextFile.read(source).encode());

        Files.write(source, save.apply(SOURCE.replace("emit X", "emit Y")));
        String error = Cli.run("check", source).expect(1).err();
        assertTrue(
                error.startsWith(source + ":5:16: error[unknown-signal]")
                        && error.contains("\n    wait A >> emit Y ;; fin\n"),
                error);
    }

    @Test
    void writersAtOnceLeaveTheFileWhole() throws Exception {
        Path file = folder.resolve("new/Main.lec");
        List<byte[]> versions = List.of(
                "a".repeat(300_000).getBytes(StandardCharsets.UTF_8),
                "b".repeat(100_000).getBytes(StandardCharsets.UTF_8));
        AtomicFile.write(file, versions.get(0));
        List<FutureTask<Boolean>> writers = versions.stream()
                .map(version -> new FutureTask<>(() -> {
                    for (int i = 0; i < 100; i++) {
                        AtomicFile.write(file, version);
                        byte[] seen = Files.readAllBytes(file);
                        assertTrue(versions.stream().anyMatch(whole -> Arrays.equals(whole, seen)));
                    }
                    return true;
                }))
                .toList();
        writers.forEach(writer -> new Thread(writer).start());
        for (FutureTask<Boolean> writer : writers) {
            writer.get();
        }
        assertEquals(List.of(file.getParent(), file), Programs.filesIn(file.getParent(), ""));
    }
}
