package org.lelang.cli;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * What tells one version of a file from the next without reading it.
 *
 * @param changed when anything of it last changed, where the system has that: no program can set it back
 * @param content its hash where times are whole seconds, and so too coarse; else 0
 */
record FileStamp(long size, Object modified, Object changed, Object key, int content) {
    static final FileStamp MISSING = new FileStamp(-1, "", "", "", 0);

    private static final String ATTRIBUTES =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
                    ? "unix:size,lastModifiedTime,ctime,fileKey,isRegularFile"
                    : "size,lastModifiedTime,fileKey,isRegularFile";

    /** Follows links. */
    static FileStamp of(Path file) {
        try {
            Map<String, Object> found = Files.readAttributes(file, ATTRIBUTES);
            FileTime modified = (FileTime) Objects.requireNonNull(found.get("lastModifiedTime"));
            FileTime changed = (FileTime) found.getOrDefault("ctime", modified);
            boolean coarse = changed.toInstant().getNano() == 0 && Boolean.TRUE.equals(found.get("isRegularFile"));
            return new FileStamp(
                    (Long) Objects.requireNonNull(found.get("size")),
                    modified,
                    changed,
                    Objects.requireNonNullElse(found.get("fileKey"), ""),
                    coarse ? Arrays.hashCode(Files.readAllBytes(file)) : 0);
        } catch (IOException gone) {
            return MISSING;
        }
    }
}
