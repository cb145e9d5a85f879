package org.lelang.compiler.build;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.circuit.lec.LecFile;
import org.lelang.syntax.parse.ParsedFile;

/** The search for the file of a module. It lists each folder once, so it serves one build. */
public final class ModuleFinder {
    private static final List<String> EXTENSIONS = List.of(ParsedFile.EXTENSION, LecFile.EXTENSION);

    private final Request request;
    private final Map<Path, Map<String, List<Path>>> listings = new HashMap<>();
    private final Set<Path> named = new HashSet<>();

    public ModuleFinder(Request request) {
        this.request = request;
    }

    /** The folder that a "Run:" entry of a file names, if it exists. */
    public static Optional<Path> runFolder(Path file, String written) {
        return resolve(file, written).filter(Files::isDirectory);
    }

    private static Optional<Path> resolve(Path file, String written) {
        try {
            return Optional.of(FileNames.normal(FileNames.folder(file).resolve(written.replace('\\', '/'))));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** The folders to search for a callee of a file, in order. */
    public List<Path> folders(Path caller, Optional<String> runFolder) {
        List<Path> folders = new ArrayList<>();
        Optional<Path> own = runFolder.flatMap(written -> resolve(caller, written));
        own.ifPresent(named::add);
        own.filter(Files::isDirectory).ifPresent(folders::add);
        folders.add(FileNames.folder(caller));
        folders.addAll(request.libraries());
        return folders;
    }

    /** The file that is to hold a module, other than the caller's own, which has been searched first. */
    public Optional<Path> find(String module, Path caller, Optional<String> runFolder) {
        for (Path folder : folders(caller, runFolder)) {
            Optional<Path> best = listing(folder).getOrDefault(module.toLowerCase(Locale.ROOT), List.of()).stream()
                    .filter(file -> !file.equals(caller))
                    .min(Comparator.comparingInt((Path file) -> rank(file, module))
                            .thenComparing(Comparator.naturalOrder()));
            if (best.isPresent()) {
                return best;
            }
        }
        return Optional.empty();
    }

    /** The {@code .le} and {@code .lec} files of a folder. */
    public List<Path> filesIn(Path folder) {
        return listing(folder).values().stream().flatMap(List::stream).sorted().toList();
    }

    /** The folders in which a new file could change what was found. */
    Set<Path> searched() {
        Set<Path> all = new HashSet<>(named);
        all.addAll(listings.keySet());
        return all;
    }

    /** M.le, M.lec, then the same in another letter case. */
    private static int rank(Path file, String module) {
        int kind = FileNames.hasExtension(file, ParsedFile.EXTENSION) ? 0 : 1;
        return FileNames.name(file).equals(module + EXTENSIONS.get(kind)) ? kind : 2 + kind;
    }

    private Map<String, List<Path>> listing(Path folder) {
        return listings.computeIfAbsent(folder, unlisted -> {
            String[] names = folder.toFile().list();
            Stream<Path> saved =
                    names == null ? Stream.empty() : Arrays.stream(names).flatMap(name -> child(folder, name));
            Stream<Path> unsaved = request.unsaved().keySet().stream().filter(file -> folder.equals(file.getParent()));
            return Stream.concat(saved, unsaved)
                    .filter(file -> EXTENSIONS.stream().anyMatch(extension -> FileNames.hasExtension(file, extension)))
                    .distinct()
                    .collect(Collectors.groupingBy(file -> FileNames.stem(file).toLowerCase(Locale.ROOT)));
        });
    }

    /** A name that the platform's encoding cannot spell is no module's. */
    private static Stream<Path> child(Path folder, String name) {
        try {
            return Stream.of(folder.resolve(name));
        } catch (InvalidPathException unspellable) {
            return Stream.empty();
        }
    }
}
