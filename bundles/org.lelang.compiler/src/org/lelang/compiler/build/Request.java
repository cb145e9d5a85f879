package org.lelang.compiler.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What to build.
 *
 * @param files {@code .le} or {@code .lec} files; those that they need are built too
 * @param libraries folders to search for modules, after each file's own
 * @param unsaved texts that stand in for what the disk holds, by absolute path
 * @param lecFolder where an up-to-date {@code X.lec} may be taken in place of parsing {@code X.le}. A file that is not
 *     parsed has no warnings and no model.
 */
public record Request(List<Path> files, List<Path> libraries, Map<Path, String> unsaved, Optional<Path> lecFolder) {
    public Request {
        files = files.stream().map(Request::normal).distinct().toList();
        libraries = libraries.stream().map(Request::normal).toList();
        unsaved = unsaved.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(entry -> normal(entry.getKey()), Map.Entry::getValue));
    }

    public Request(List<Path> files, List<Path> libraries) {
        this(files, libraries, Map.of(), Optional.empty());
    }

    public Request withUnsaved(Map<Path, String> texts) {
        return new Request(files, libraries, texts, lecFolder);
    }

    public Request reusing(Path folder) {
        return new Request(files, libraries, unsaved, Optional.of(folder));
    }

    /** The form in which a build names files. */
    public static Path normal(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
