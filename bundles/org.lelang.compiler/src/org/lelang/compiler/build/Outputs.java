package org.lelang.compiler.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lelang.base.AtomicFile;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;
import org.lelang.circuit.lec.LecFile;
import org.lelang.circuit.module.CompiledModule;

/** Where generated files go, and the writing of them. */
public final class Outputs {
    /** The default folder, beside the source. */
    public static final String FOLDER = "le-gen";

    private Outputs() {}

    public static Path folderBeside(Path source) {
        return FileNames.folder(source).resolve(FOLDER);
    }

    public static Path lecOf(Path source, Path folder) {
        return folder.resolve(FileNames.stem(source) + LecFile.EXTENSION);
    }

    /**
     * The sources, other than the requested ones, whose LEC file in this folder a caller would find before them. Once
     * the source was edited, that file would be used although it is stale.
     */
    public static Set<Path> hiddenByLec(Request request, Build build, Path folder) {
        if (!build.searched().contains(folder)) {
            return Set.of();
        }
        Map<Path, String> planned = new HashMap<>();
        build.files().values().stream()
                .filter(BuiltFile::isSource)
                .forEach(file -> planned.put(lecOf(file.file(), folder), ""));
        ModuleFinder finder = new ModuleFinder(request.withUnsaved(planned));
        Set<Path> hidden = new HashSet<>();
        for (BuiltFile caller : build.files().values()) {
            for (BuiltModule module : caller.modules()) {
                for (CompiledModule.Callee callee :
                        module.linked().orElseThrow().module().compiled().callees()) {
                    String name = callee.signals().name();
                    Path source = Objects.requireNonNull(module.calleeFiles().get(name));
                    if (!source.equals(caller.file())
                            && Unit.isSource(source)
                            && finder.find(name, caller.file(), callee.folder())
                                    .equals(Optional.of(lecOf(source, folder)))) {
                        hidden.add(source);
                    }
                }
            }
        }
        request.files().forEach(hidden::remove);
        return hidden;
    }

    /** Where a LEC file's source is likely to be: above the default folder, else beside it. It may be gone. */
    static Path sourceOf(Path lec, String sourceName) {
        Path folder = FileNames.folder(lec);
        try {
            return (FileNames.name(folder).equals(FOLDER) ? FileNames.folder(folder) : folder).resolve(sourceName);
        } catch (InvalidPathException unspellable) {
            return lec;
        }
    }

    /** Throws if a file that is no LEC file stands where one is to be written. */
    public static void checkLecPlace(Path file) throws IOException {
        if (Files.isRegularFile(file)
                && !LecFile.looksLikeLec(TextFile.read(file).text())) {
            throw AtomicFile.foreign(file);
        }
    }

    /**
     * Writes a LEC file atomically, unless it has this text already.
     *
     * @return whether it changed
     * @throws FileSystemException if a file that is no LEC file stands there
     */
    public static boolean writeLec(Path file, String text) throws IOException {
        checkLecPlace(file);
        return AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    }
}
