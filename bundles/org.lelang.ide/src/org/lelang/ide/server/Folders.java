package org.lelang.ide.server;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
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

    /** The initialization options may list {@code libraries}, each absolute or relative to the first folder. */
    void configure(InitializeParams params) {
        List<Path> given = rootsOf(params);
        if (params.getInitializationOptions() instanceof JsonObject options
                && options.get("libraries") instanceof JsonArray listed) {
            Path base = given.isEmpty() ? Path.of("") : given.get(0);
            libraries.addAll(listed.asList().stream()
                    .map(library -> library(base, library))
                    .toList());
        }
        roots.addAll(given);
    }

    /** Older clients give one root in place of workspace folders. */
    @SuppressWarnings("deprecation")
    private static List<Path> rootsOf(InitializeParams params) {
        if (params.getWorkspaceFolders() != null
                && !params.getWorkspaceFolders().isEmpty()) {
            return params.getWorkspaceFolders().stream()
                    .map(folder -> Documents.path(folder.getUri()))
                    .toList();
        }
        return Optional.ofNullable(params.getRootUri())
                .map(Documents::path)
                .or(() ->
                        Optional.ofNullable(params.getRootPath()).map(Path::of).map(FileNames::normal))
                .stream()
                .toList();
    }

    private static Path library(Path base, JsonElement library) {
        try {
            if (library instanceof JsonPrimitive name) {
                return FileNames.normal(base.resolve(name.getAsString()));
            }
        } catch (InvalidPathException notAPath) {
            // It is refused below.
        }
        throw Refusals.of(ResponseErrorCode.InvalidParams, "The library " + library + " is not the path of a folder.");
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
