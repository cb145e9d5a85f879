package org.lelang.cli;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lelang.base.FileNames;
import org.lelang.base.Words;

/** Turns the PATHs of a command into files. */
final class PathArguments {
    private PathArguments() {}

    /**
     * Each file as it is, and for each folder the files with this extension in depth, sorted, outside hidden folders.
     */
    private static List<Path> expand(List<Path> paths, String extension) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw Exit.cannot("read", path, new NoSuchFileException(path.toString()));
            }
            for (Path file : Files.isDirectory(path) ? search(path, extension, Integer.MAX_VALUE) : List.of(path)) {
                files.putIfAbsent(FileNames.normal(file), file);
            }
        }
        return List.copyOf(files.values());
    }

    /** The same, where finding nothing is a wrong call. */
    static List<Path> expandSome(List<Path> paths, String extension) {
        List<Path> files = expand(paths, extension);
        if (files.isEmpty()) {
            throw new Exit(
                    Exit.WRONG_CALL,
                    "there is no " + extension + " file in "
                            + Words.list(paths.stream().map(Path::toString).toList()));
        }
        return files;
    }

    /** The files with this extension in a file's own folder, sorted. */
    static List<Path> beside(Path file, String extension) {
        return search(FileNames.folder(file), extension, 1).stream()
                .map(found -> file.resolveSibling(FileNames.name(found)))
                .toList();
    }

    private static List<Path> search(Path top, String extension, int depth) {
        List<Path> found = new ArrayList<>();
        try {
            Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return isHidden(folder) && !folder.equals(top)
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile() && FileNames.hasExtension(file, extension) && !isHidden(file)) {
                        found.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    if (failure instanceof FileSystemLoopException) {
                        return FileVisitResult.CONTINUE;
                    }
                    throw Exit.cannot("read", file, failure);
                }
            });
        } catch (IOException failure) {
            throw Exit.cannot("read", top, failure);
        }
        Collections.sort(found);
        return found;
    }

    private static boolean isHidden(Path path) {
        return FileNames.name(path).startsWith(".");
    }
}
