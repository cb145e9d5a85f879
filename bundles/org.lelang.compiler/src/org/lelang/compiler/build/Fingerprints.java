package org.lelang.compiler.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;
import org.lelang.circuit.lec.LecFile;
import org.lelang.compiler.translate.ModuleTranslator;

/** Tells by their content whether a LEC file was built from a source. */
final class Fingerprints {
    /** With it, a file that carries its callees never stands in for its source. */
    static final String STANDALONE = "standalone-";

    private Fingerprints() {}

    static String of(Path source, String text) {
        return hash(ModuleTranslator.REVISION, source, text);
    }

    /** Only for sources in or below the root's folder, since the path to any other may differ between machines. */
    static Map<String, String> carriedBy(BuiltFile root, Build build) {
        Path folder = FileNames.folder(root.file());
        return build.closure(root).stream()
                .skip(1)
                .filter(needed -> needed.isSource() && needed.file().startsWith(folder))
                .collect(Collectors.toMap(
                        needed -> folder.relativize(needed.file()).toString().replace(File.separatorChar, '/'),
                        needed -> of(needed.file(), needed.text())));
    }

    /** A source of a LEC file that has changed, if the file's own source is still where {@code compile} had it. */
    static Optional<Path> changedSource(Path file, LecFile lec) {
        return lec.modules().stream()
                .map(module -> Outputs.sourceOf(file, module.sourceName()))
                .distinct()
                .filter(own -> FileNames.stem(own).equals(FileNames.stem(file)) && isThere(own))
                .findFirst()
                .flatMap(own -> differs(own, lec.builtFrom()) ? Optional.of(own) : changedCallee(file, lec));
    }

    private static Optional<Path> changedCallee(Path file, LecFile lec) {
        return lec.carried().entrySet().stream()
                .flatMap(carried -> Stream.of(Outputs.sourceOf(file, carried.getKey()))
                        .filter(source -> isThere(source) && differs(source, carried.getValue())))
                .findFirst();
    }

    private static boolean isThere(Path source) {
        return Unit.isSource(source) && Files.isRegularFile(source);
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
