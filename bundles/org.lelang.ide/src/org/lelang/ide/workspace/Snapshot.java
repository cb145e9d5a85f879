package org.lelang.ide.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.base.TextFile;
import org.lelang.circuit.lec.LecFile;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.ModuleFinder;
import org.lelang.compiler.build.Request;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.RunSite;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.syntax.parse.ParsedFile;

/** The files at one moment, for one question on one thread. Each is read and indexed when it is first needed. */
public final class Snapshot {
    private final Workspace workspace;
    private final Map<Path, String> unsaved = new HashMap<>();
    private final Map<Path, Optional<String>> texts = new HashMap<>();
    private final Map<Path, Optional<SourceIndex>> indexes = new HashMap<>();
    private final Map<List<Path>, ModuleFinder> finders = new HashMap<>();
    private final Map<Path, List<Path>> libraries = new HashMap<>();
    private final Map<ModuleIndex, Map<String, Optional<FoundModule>>> callees = new HashMap<>();

    Snapshot(Workspace workspace, Map<Path, String> unsaved) {
        this.workspace = workspace;
        unsaved.forEach((file, text) -> this.unsaved.put(FileNames.normal(file), text));
    }

    /** Absent if the file cannot be read. */
    public Optional<String> text(Path file) {
        return texts.computeIfAbsent(FileNames.normal(file), path -> {
            try {
                return Optional.of(
                        unsaved.containsKey(path)
                                ? unsaved.get(path)
                                : TextFile.read(path).text());
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        });
    }

    public Optional<SourceIndex> index(Path file) {
        return indexes.computeIfAbsent(
                FileNames.normal(file), path -> text(path).map(text -> workspace.index(path, text)));
    }

    /** The word that a caret touches. */
    public Optional<Word> wordAt(Path file, int offset) {
        return index(file).flatMap(index -> index.wordAt(offset));
    }

    /** The parse of a text, which the other services share. */
    public ParsedFile parse(SourceText source) {
        return workspace.parse(source);
    }

    /** The module that a "run" of this name in the caller stands for. */
    public Optional<FoundModule> callee(ModuleIndex caller, String name) {
        Path file = caller.file().path();
        return callees.computeIfAbsent(caller, first -> new HashMap<>()).computeIfAbsent(name, unknown -> caller.file()
                .module(name)
                .map(FoundModule::of)
                .or(() -> finder(file)
                        .find(name, file, Optional.ofNullable(caller.folders().get(name)))
                        .flatMap(holder -> modulesIn(holder).stream()
                                .filter(module -> module.name().equals(name))
                                .findFirst())));
    }

    public Optional<FoundModule> callee(RunSite run) {
        return callee(run.callee().module(), run.callee().text());
    }

    /** The modules of a source or of a LEC file. */
    public List<FoundModule> modulesIn(Path file) {
        if (FileNames.hasExtension(file, LecFile.EXTENSION)) {
            return text(file).stream()
                    .flatMap(text -> workspace.compiledModules(file, text).stream())
                    .map(module -> new FoundModule(file, module.signals(), Optional.empty()))
                    .toList();
        }
        return index(file).stream()
                .flatMap(index -> index.modules().stream())
                .filter(module -> module.symbol().isPresent())
                .map(FoundModule::of)
                .toList();
    }

    /** The search for the callees of a file. */
    public ModuleFinder finder(Path file) {
        return finders.computeIfAbsent(
                libraries(file), folders -> new ModuleFinder(new Request(List.of(), folders).withUnsaved(unsaved)));
    }

    /** The sources of a file's project. */
    public List<Path> projectSources(Path file) {
        return workspace.projects().sources(file);
    }

    /** The sources that could run a module of this file: itself, its neighbours, the open ones and the projects'. */
    public List<SourceIndex> possibleCallers(Path file) {
        return Stream.of(
                        List.of(file),
                        finder(file).filesIn(FileNames.folder(file)),
                        unsaved.keySet(),
                        workspace.projects().possibleCallers(file))
                .flatMap(Collection::stream)
                .map(FileNames::normal)
                .filter(source -> source.equals(file) || FileNames.hasExtension(source, ParsedFile.EXTENSION))
                .distinct()
                .flatMap(source -> index(source).stream())
                .toList();
    }

    /** Compiles a file and what it needs. It waits for any other build of the workspace. */
    public Build build(Path file, Progress progress) {
        return build(List.of(file), progress);
    }

    /** Also compiles the file's callers, direct or not, since a cycle of theirs may cross it. */
    public Build buildWithCallers(Path file, Progress progress) {
        Map<Path, Set<Path>> callers = new HashMap<>();
        for (SourceIndex source : possibleCallers(file)) {
            progress.checkCancelled();
            if (libraries(source.path()).equals(libraries(file))) {
                source.modules().stream()
                        .flatMap(module -> module.runs().stream())
                        .flatMap(run -> callee(run).stream())
                        .forEach(callee -> callers.computeIfAbsent(callee.file(), first -> new TreeSet<>())
                                .add(source.path()));
            }
        }
        List<Path> files = new ArrayList<>(List.of(FileNames.normal(file)));
        Set<Path> seen = new HashSet<>(files);
        for (int i = 0; i < files.size(); i++) {
            callers.getOrDefault(files.get(i), Set.of()).stream()
                    .filter(seen::add)
                    .forEach(files::add);
        }
        return build(files, progress);
    }

    private Build build(List<Path> files, Progress progress) {
        return workspace.compiler().build(new Request(files, libraries(files.get(0))).withUnsaved(unsaved), progress);
    }

    private List<Path> libraries(Path file) {
        return libraries.computeIfAbsent(file, workspace.projects()::libraries);
    }
}
