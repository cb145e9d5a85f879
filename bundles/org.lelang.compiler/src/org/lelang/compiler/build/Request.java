package org.lelang.compiler.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lelang.base.FileNames;

/**
 * What to build. A build names each file by its {@link FileNames#normal} path.
 *
 * @param files {@code .le} or {@code .lec} files; those that they need are built too
 * @param libraries folders to search for modules, after each file's own
 * @param unsaved texts that stand in for what the disk holds, by absolute path
 * @param lecFolder where an up-to-date {@code X.lec} may be taken in place of parsing {@code X.le}. A file that is not
 *     parsed has no warnings and no model.
 */
public record Request(List<Path> files, List<Path> libraries, Map<Path, String> unsaved, Optional<Path> lecFolder) {
    public Request {
        files = files.stream().map(FileNames::normal).distinct().toList();
        libraries = libraries.stream().map(FileNames::normal).toList();
        unsaved = unsaved.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(entry -> FileNames.normal(entry.getKey()), Map.Entry::getValue));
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
}
