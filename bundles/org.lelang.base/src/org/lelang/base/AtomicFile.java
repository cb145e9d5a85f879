package org.lelang.base;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a kill, a full disk or a second writer leaves each one whole, old or new. */
public final class AtomicFile {
    /** Writes a content that may be too large to hold in memory. It does not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Gives the file this content, creating its folders. A file that has it already is left untouched. A symbolic link
     * is followed, and the file keeps its permissions.
     *
     * @return whether the file changed
     */
    public static boolean write(Path file, byte[] content) throws IOException {
        if (holds(file, content)) {
            return false;
        }
        replace(file, out -> out.write(content), false);
        return true;
    }

    /** The same for a content that is streamed. If that throws, the file stays as it was. */
    public static void write(Path file, Content content) throws IOException {
        replace(file, content, true);
    }

    /** Takes whether the writing may last long enough for the user to end the process meanwhile. */
    private static void replace(Path file, Content content, boolean slow) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device or a pipe cannot be replaced, and a folder gives the right error.
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = FileNames.folder(target);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(
                ".le-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (slow) {
            draft.toFile().deleteOnExit();
        }
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(out);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }
}
