package org.lelang.ide.workspace;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.compiler.build.ModuleFinder;
import org.lelang.ide.index.ModuleIndex;

/** The modules that a module could run. */
public final class ModuleCatalogue {
    /** Past this many files a module is taken to be named exactly like its file, which is then not read. */
    private static final int MOST_READ = 100;

    /**
     * A module on offer.
     *
     * @param folder what "Run:" must give for it, if the search would not find it otherwise
     */
    public record Entry(String name, Path file, Optional<FoundModule> module, Optional<String> folder) {}

    private ModuleCatalogue() {}

    /** Those of its file, of the folders that are searched and of its project, whose names pass a test of any case. */
    public static List<Entry> of(Snapshot snapshot, ModuleIndex caller, Predicate<String> wanted) {
        Path file = caller.file().path();
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (FoundModule module : snapshot.modulesIn(file)) {
            if (wanted.test(module.name())) {
                entries.putIfAbsent(
                        module.name(), new Entry(module.name(), file, Optional.of(module), Optional.empty()));
            }
        }
        ModuleFinder finder = snapshot.finder(file);
        Stream<Path> searched = Stream.concat(
                        caller.folders().values().stream()
                                .flatMap(folder -> ModuleFinder.runFolder(file, folder).stream()),
                        finder.folders(file, Optional.empty()).stream())
                .flatMap(folder -> finder.filesIn(folder).stream());
        List<Path> candidates = Stream.concat(searched, snapshot.projectSources(file).stream())
                .filter(other -> !other.equals(file) && wanted.test(FileNames.stem(other)))
                .distinct()
                .toList();
        int read = 0;
        for (Path other : candidates) {
            String stem = FileNames.stem(other);
            boolean reads = read++ < MOST_READ;
            Optional<FoundModule> module = reads
                    ? snapshot.modulesIn(other).stream()
                            .filter(held -> held.name().equalsIgnoreCase(stem))
                            .findFirst()
                    : Optional.empty();
            String name = module.map(FoundModule::name).orElse(stem);
            Optional<Path> found =
                    finder.find(name, file, Optional.ofNullable(caller.folders().get(name)));
            if ((module.isPresent() || !reads) && found.map(other::equals).orElse(true)) {
                Optional<String> folder = found.isPresent()
                        ? Optional.empty()
                        : Optional.of(FileNames.relative(FileNames.folder(file), FileNames.folder(other)));
                entries.putIfAbsent(name, new Entry(name, other, module, folder));
            }
        }
        entries.remove(caller.name());
        return List.copyOf(entries.values());
    }
}
