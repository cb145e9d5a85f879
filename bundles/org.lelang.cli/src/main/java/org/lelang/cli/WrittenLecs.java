package org.lelang.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.compiler.build.BuiltFile;

/** Remembers what each LEC file holds, so that a later round of {@code --watch} need not make its text again. */
final class WrittenLecs {
    /** Modules are compared by identity. */
    private record Content(List<ResolvedModule> modules, FileStamp stamp) {}

    private final Map<Path, Content> known = new HashMap<>();

    /** Whether the file holds the modules of this source, as far as is known without reading it. */
    boolean isUpToDate(Path lec, BuiltFile source) {
        Content content = known.get(lec);
        return content == null
                ? source.reusedLec().equals(Optional.of(lec)) && Files.exists(lec)
                : content.equals(now(lec, source));
    }

    /** Notes that it does so now. */
    void note(Path lec, BuiltFile source) {
        known.put(lec, now(lec, source));
    }

    boolean knows(Path lec) {
        return known.containsKey(lec);
    }

    private static Content now(Path lec, BuiltFile source) {
        return new Content(
                source.modules().stream()
                        .map(module -> module.linked().orElseThrow().module())
                        .toList(),
                FileStamp.of(lec));
    }
}
