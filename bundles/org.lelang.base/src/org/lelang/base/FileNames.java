package org.lelang.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a path, without the nulls of {@link Path}. */
public final class FileNames {
    private FileNames() {}

    public static String name(Path file) {
        Path name = file.getFileName();
        return name == null ? "" : name.toString();
    }

    /** The name without its last extension. */
    public static String stem(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** Whether the name ends in this extension, dot included, in any letter case. */
    public static boolean hasExtension(Path file, String extension) {
        return name(file).toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** This regular file, or else one whose extension differs only in letter case; its name is as the disk has it. */
    public static Optional<Path> find(Path file) {
        String stem = stem(file);
        List<String> names = List.of(stem);
        for (char letter : name(file).substring(stem.length()).toCharArray()) {
            names = names.stream()
                    .flatMap(start -> Stream.of(start + letter, start + Character.toUpperCase(letter)))
                    .distinct()
                    .toList();
        }
        return names.stream()
                .map(file::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst()
                .map(FileNames::asOnDisk);
    }

    /** Where names ignore case, a file is found by any spelling. Only its own compares equal to a folder's listing. */
    private static Path asOnDisk(Path file) {
        try {
            Path real = file.toRealPath(LinkOption.NOFOLLOW_LINKS);
            return stem(real).equals(stem(file)) ? file.resolveSibling(name(real)) : file;
        } catch (IOException gone) {
            return file;
        }
    }

    /** The absolute folder that holds the file. */
    public static Path folder(Path file) {
        Path absolute = file.toAbsolutePath();
        Path parent = absolute.getParent();
        return parent == null ? absolute : parent;
    }

    /**
     * The absolute path with no "." or "..". As for the system, ".." after a symbolic link leaves the link's target.
     */
    public static Path normal(Path file) {
        Path absolute = file.toAbsolutePath();
        if (!absolute.toString().contains("..")) {
            return absolute.normalize();
        }
        Path walked = Objects.requireNonNull(absolute.getRoot());
        for (Path part : absolute) {
            if (part.toString().equals("..") && Files.isSymbolicLink(walked)) {
                try {
                    walked = walked.toRealPath();
                } catch (IOException dangling) {
                    return absolute;
                }
            }
            walked = walked.resolve(part).normalize();
        }
        return walked;
    }

    /** The way from one absolute folder to another, with "/" on every system. It is absolute if their roots differ. */
    public static String relative(Path from, Path to) {
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace('\\', '/');
    }

    /** Why a file could not be read or written, in words for the user. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof java.nio.file.FileAlreadyExistsException) {
            return "a file stands where a folder is needed";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
