package org.lelang.ide.refactor;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lelang.base.FileNames;
import org.lelang.compiler.build.ModuleFinder;
import org.lelang.compiler.trace.Traces;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Headers;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;

/**
 * What must change before files or folders move, so that each "run" finds the module that it found before, and each
 * program keeps its traces.
 */
public final class FileMoves {
    private final Snapshot snapshot;
    private final Map<Path, Path> moves;
    private final Function<Path, List<Path>> librariesAfter;

    /**
     * @param moves where each file or folder is to go
     * @param librariesAfter the library folders that a source will have, given where it is now
     */
    public FileMoves(Snapshot snapshot, Map<Path, Path> moves, Function<Path, List<Path>> librariesAfter) {
        this.snapshot = snapshot;
        this.moves = Map.copyOf(moves);
        this.librariesAfter = librariesAfter;
    }

    /** Where a file or folder will be. */
    public Path after(Path path) {
        for (Path above = path; above != null; above = above.getParent()) {
            Path destination = moves.get(above);
            if (destination != null) {
                return destination.resolve(above.relativize(path));
            }
        }
        return path;
    }

    /** The edits of these sources, and the moves of the traces. The moves that were asked for are not among them. */
    public Changes changes(Collection<Path> sources) {
        Changes changes = new Changes();
        for (Path source : sources) {
            snapshot.index(source)
                    .ifPresent(file -> file.modules().forEach(module -> changes.edit(file, edits(module))));
        }
        moves.forEach((from, to) -> {
            if (Traces.isProgram(from) && Traces.isProgram(to) && Files.isRegularFile(from)) {
                for (Path trace : TraceFiles.of(from)) {
                    Path beside = to.resolveSibling(FileNames.stem(to)
                            + FileNames.name(trace)
                                    .substring(FileNames.stem(from).length()));
                    if (!moves.containsKey(trace) && !Files.exists(beside)) {
                        changes.move(trace, beside);
                    }
                }
            }
        });
        return changes;
    }

    private List<Edit> edits(ModuleIndex module) {
        Path file = module.file().path();
        List<Edit> edits = new ArrayList<>();
        module.runs().stream()
                .map(run -> run.callee().text())
                .distinct()
                .filter(name -> !module.folders().containsKey(name))
                .forEach(name -> folderOf(module, name)
                        .filter(folder -> !isFound(name, folder, file))
                        .ifPresent(folder -> edits.add(Headers.addFolder(module, name, relative(file, folder)))));
        for (Word name : module.words()) {
            String written = module.folders().get(name.text());
            if (name.role() == Role.FOLDER_OF && written != null) {
                Optional<Path> named = ModuleFinder.runFolder(file, written);
                Optional<Path> wanted = folderOf(module, name.text())
                        .filter(folder -> !isFound(name.text(), folder, file))
                        .or(() -> named.flatMap(folder -> snapshot.callee(module, name.text())
                                .map(FoundModule::file)
                                .filter(callee -> FileNames.folder(callee).equals(folder))
                                .map(callee -> FileNames.folder(after(callee)))))
                        .or(() -> named.map(this::after));
                wanted.flatMap(folder -> rewritten(file, written, folder))
                        .ifPresent(
                                text -> edits.add(Edit.replace(name.previous().previous(), "\"" + text + "\"")));
            }
        }
        return edits;
    }

    /** The folder in which a callee's file will be, if that file or its caller's moves. */
    private Optional<Path> folderOf(ModuleIndex caller, String name) {
        Path file = caller.file().path();
        return snapshot.callee(caller, name)
                .map(FoundModule::file)
                .filter(callee -> !callee.equals(file)
                        && !(after(callee).equals(callee) && after(file).equals(file)))
                .map(callee -> FileNames.folder(after(callee)));
    }

    /** Whether the search will come to that folder with no "Run:", and before any other that has a file of the name. */
    private boolean isFound(String name, Path folder, Path caller) {
        List<Path> searched = new ArrayList<>(List.of(FileNames.folder(after(caller))));
        searched.addAll(librariesAfter.apply(caller));
        int place = searched.indexOf(folder);
        return place >= 0
                && searched.subList(0, place).stream()
                        .flatMap(earlier -> snapshot.finder(caller).filesIn(earlier).stream())
                        .noneMatch(rival -> FileNames.stem(rival).equalsIgnoreCase(name)
                                && after(rival).equals(rival));
    }

    /** Nothing, if what is written will do. An absolute path stays absolute. */
    private Optional<String> rewritten(Path caller, String written, Path folder) {
        try {
            Path path = Path.of(written.replace('\\', '/'));
            return FileNames.normal(FileNames.folder(after(caller)).resolve(path))
                            .equals(folder)
                    ? Optional.empty()
                    : Optional.of(path.isAbsolute() ? folder.toString().replace('\\', '/') : relative(caller, folder));
        } catch (InvalidPathException notAPath) {
            return Optional.of(relative(caller, folder));
        }
    }

    private String relative(Path caller, Path folder) {
        String path = FileNames.relative(FileNames.folder(after(caller)), folder);
        return path.isEmpty() ? "." : path;
    }
}
