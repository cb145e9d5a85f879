package org.lelang.compiler.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;
import org.lelang.circuit.lec.LecFile;
import org.lelang.compiler.translate.ModuleTranslator;

/** Tells by their content whether a LEC file was built from a source. */
final class Fingerprints {
    /** With it, a file that carries its callees never stands in for its source. */
    private static final String STANDALONE = "standalone-";

    private Fingerprints() {}

    static String of(Path source, String text, boolean standalone) {
        return (standalone ? STANDALONE : "") + hash(ModuleTranslator.REVISION, source, text);
    }

    /** The source of a LEC file, if it is where {@code compile} had it and has changed since. */
    static Optional<Path> changedSource(Path file, LecFile lec) {
        return lec.modules().stream()
                .map(module -> Outputs.sourceOf(file, module.sourceName()))
                .distinct()
                .filter(source -> FileNames.stem(source).equals(FileNames.stem(file)) && Unit.isSource(source))
                .filter(source -> Files.isRegularFile(source) && differs(source, lec.builtFrom()))
                .findFirst();
    }

    /** A file of an earlier release is not stale for that alone. */
    private static boolean differs(Path source, String builtFrom) {
        try {
            String text = TextFile.read(source).text();
            return IntStream.rangeClosed(1, ModuleTranslator.REVISION)
                    .noneMatch(revision -> builtFrom.endsWith(hash(revision, source, text)));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String hash(int revision, Path source, String text) {
        return LecFile.hash(revision + "\n" + FileNames.name(source) + "\n" + text);
    }
}
