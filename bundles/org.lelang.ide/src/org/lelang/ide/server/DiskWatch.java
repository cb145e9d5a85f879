package org.lelang.ide.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Notices changes to the files that the last builds read, and to their folders, by their dates and sizes. A client
 * need not watch files at all, and none watches a library outside its folders. One thread uses it.
 */
final class DiskWatch {
    /** The dates of files lag behind the clock. */
    private static final Duration LAG = Duration.ofMillis(50);

    private record Stamp(Instant changed, long size) {}

    private final Map<Path, Optional<Stamp>> stamps = new HashMap<>();
    private boolean changedWhileRead;

    /** Watches these in place of the former ones. They were read after the given time. */
    void watch(Collection<Path> paths, Instant since) {
        stamps.clear();
        paths.forEach(path -> stamps.put(path, stamp(path)));
        Instant now = Instant.now();
        changedWhileRead = stamps.values().stream()
                .flatMap(Optional::stream)
                .map(Stamp::changed)
                .anyMatch(changed -> changed.isAfter(since.minus(LAG)) && !changed.isAfter(now));
    }

    /** Tells of a change once. */
    boolean hasChanged() {
        boolean changed = changedWhileRead
                || stamps.entrySet().stream()
                        .anyMatch(known -> !stamp(known.getKey()).equals(known.getValue()));
        if (changed) {
            watch(List.of(), Instant.now());
        }
        return changed;
    }

    private static Optional<Stamp> stamp(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(new Stamp(attributes.lastModifiedTime().toInstant(), attributes.size()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
