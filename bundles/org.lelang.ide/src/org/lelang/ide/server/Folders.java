package org.lelang.ide.server;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.compiler.build.Outputs;
import org.lelang.ide.workspace.Projects;
import org.lelang.syntax.parse.ParsedFile;

/** The client's workspace folders and the libraries, with the sources that the last search found in them. */
final class Folders implements Projects {
    final List<Path> roots = new CopyOnWriteArrayList<>();
    final List<Path> libraries = new CopyOnWriteArrayList<>();

    private volatile List<Path> sources = List.of();

    @Override
    public List<Path> libraries(Path file) {
        return List.copyOf(libraries);
    }

    @Override
    public List<Path> sources(Path file) {
        return sources;
    }

    /** It may take long in a large folder. */
    synchronized void search() {
        Set<Path> found = new TreeSet<>();
        Stream.concat(roots.stream(), libraries.stream()).forEach(top -> search(top, found));
        sources = List.copyOf(found);
    }

    private static void search(Path top, Set<Path> found) {
        try {
            Set<FileVisitOption> options = Set.of(FileVisitOption.FOLLOW_LINKS);
            Files.walkFileTree(top, options, Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    String name = FileNames.name(folder);
                    return folder.equals(top) || !name.startsWith(".") && !name.equals(Outputs.FOLDER)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile() && FileNames.hasExtension(file, ParsedFile.EXTENSION)) {
                        found.add(FileNames.normal(file));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException unreadable) {
            // What was found before a folder failed is still of use.
        }
    }
}
