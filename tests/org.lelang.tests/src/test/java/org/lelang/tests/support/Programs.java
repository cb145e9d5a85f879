package org.lelang.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.Diagnostic;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Request;

/** Builds programs for tests, from texts that need not be on the disk. */
public final class Programs {
    /** A folder that does not exist, so that it holds only the texts given. */
    public static final Path NOWHERE = Path.of("no-such-folder").toAbsolutePath();

    private Programs() {}

    public static Path root() {
        return Path.of(System.getProperty("le.root")).toAbsolutePath().normalize();
    }

    public static Path examples() {
        return root().resolve("examples");
    }

    /** The files under a folder whose names end in this way, sorted. */
    public static List<Path> filesIn(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Build build(Path file) {
        return new Compiler().build(new Request(List.of(file), List.of()));
    }

    /** Builds one text as the file {@code Main.le}. */
    public static Build build(String text) {
        Path file = NOWHERE.resolve("Main.le");
        return new Compiler().build(new Request(List.of(file), List.of()).withUnsaved(Map.of(file, text)));
    }

    /** The main module of the first file. */
    public static BuiltModule main(Build build) {
        return build.files()
                .values()
                .iterator()
                .next()
                .mainModule()
                .orElseThrow(() -> new AssertionError(errors(build)));
    }

    /** The main module of a build that must be legal. */
    public static Linked linked(Build build) {
        assertEquals(List.of(), errors(build));
        return main(build).linked().orElseThrow();
    }

    public static Circuit circuit(String text) {
        return linked(build(text)).circuit(StateEncoding.BINARY);
    }

    public static Circuit circuit(Path file) {
        return linked(build(file)).circuit(StateEncoding.BINARY);
    }

    public static List<Diagnostic> errors(Build build) {
        return build.diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    /** Random instants, in which each input is present half the time. */
    public static List<BitSet> randomInputs(Random random, ModuleInterface signals, int instants) {
        List<BitSet> all = new ArrayList<>();
        for (int instant = 0; instant < instants; instant++) {
            BitSet inputs = new BitSet();
            IntStream.range(0, signals.inputs().size()).forEach(input -> inputs.set(input, random.nextBoolean()));
            all.add(inputs);
        }
        return all;
    }
}
