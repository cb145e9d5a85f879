package org.lelang.compiler.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.base.TextFile;
import org.lelang.base.Words;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.RunFolder;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.parse.ParsedFile;

/** Reads the files of a request and all that they need, and finds each module's callees. */
final class Loader {
    private static final int MOST_SUGGESTIONS = 50;

    private final Request request;
    private final Map<Path, Unit> earlier;
    private final Function<SourceText, ParsedFile> parser;
    private final Progress progress;
    private final ModuleFinder finder;
    private final Map<Path, Unit> units = new LinkedHashMap<>();
    private final Deque<Unit> pending = new ArrayDeque<>();
    private final Map<Path, IOException> unreadable = new LinkedHashMap<>();
    private final Map<ModuleUnit, List<Diagnostic>> diagnostics = new HashMap<>();
    private final Map<ModuleUnit, Set<Path>> needs = new HashMap<>();
    private int unknownModules;

    Loader(Request request, Map<Path, Unit> earlier, Function<SourceText, ParsedFile> parser, Progress progress) {
        this.parser = parser;
        this.request = request;
        this.earlier = earlier;
        this.progress = progress;
        finder = new ModuleFinder(request);
    }

    void load() {
        for (Path file : request.files()) {
            try {
                unit(file);
            } catch (IOException failure) {
                unreadable.put(file, failure);
            }
        }
        while (!pending.isEmpty()) {
            Unit unit = pending.remove();
            unit.modules().forEach(this::findCallees);
            if (unit.isSource()
                    && unit.parsed().isEmpty()
                    && !unit.modules().stream().allMatch(ModuleUnit::isUpToDate)) {
                unit.parse();
                unit.modules().forEach(this::findCallees);
            }
        }
    }

    /** In the order in which they were met, the requested files first. */
    Map<Path, Unit> units() {
        return units;
    }

    Map<Path, IOException> unreadable() {
        return unreadable;
    }

    Set<Path> searched() {
        return finder.searched();
    }

    /** What the search for a module's callees has to say. */
    List<Diagnostic> diagnostics(ModuleUnit module) {
        return diagnostics.getOrDefault(module, List.of());
    }

    /** The files in which a module's callees were looked up, those with errors too. */
    Set<Path> needs(ModuleUnit module) {
        return needs.getOrDefault(module, Set.of());
    }

    private Unit unit(Path file) throws IOException {
        Unit unit = units.get(file);
        if (unit != null) {
            return unit;
        }
        progress.checkCancelled();
        String unsaved = request.unsaved().get(file);
        String text = unsaved != null ? unsaved : TextFile.read(file).text();
        unit = earlier.get(file);
        if (unit == null || !unit.holdsFor(text)) {
            progress.report("Reading " + FileNames.name(file));
            unit = Unit.isSource(file)
                    ? Unit.ofSource(file, text, request.lecFolder().map(folder -> Outputs.lecOf(file, folder)), parser)
                    : Unit.ofLec(file, text);
        }
        if (request.lecFolder().isEmpty()) {
            unit.parse();
        }
        units.put(file, unit);
        pending.add(unit);
        return unit;
    }

    private void findCallees(ModuleUnit module) {
        Map<String, ModuleUnit> found = new LinkedHashMap<>();
        diagnostics.put(module, new ArrayList<>());
        for (CalleeRequest reference : module.references()) {
            module.unit()
                    .module(reference.name())
                    .or(() -> search(module, reference))
                    .ifPresent(callee -> found.put(reference.name(), callee));
        }
        module.setCallees(found);
        module.unit().parsed().ifPresent(file -> checkFolders(module, file));
    }

    /** A callee whose file has a syntax error is not found and not reported: its file has the message. */
    private Optional<ModuleUnit> search(ModuleUnit caller, CalleeRequest reference) {
        String name = reference.name();
        Optional<Path> file = finder.find(name, caller.unit().file(), reference.folder());
        if (file.isEmpty()) {
            reportUnknown(caller, reference, "there is no module " + name + advice(caller, reference));
            return Optional.empty();
        }
        try {
            Unit unit = unit(file.get());
            needs.computeIfAbsent(caller, first -> new LinkedHashSet<>()).add(unit.file());
            if (unit.isReadable() && unit.module(name).isEmpty()) {
                String held =
                        Words.list(unit.modules().stream().map(ModuleUnit::name).toList());
                reportUnknown(
                        caller,
                        reference,
                        FileNames.name(unit.file()) + " has no module " + name + "; it holds " + held);
            }
            return unit.module(name);
        } catch (IOException failure) {
            reportUnknown(caller, reference, "cannot read " + file.get() + ": " + FileNames.reason(failure));
            return Optional.empty();
        }
    }

    private String advice(ModuleUnit caller, CalleeRequest reference) {
        String add = "; add it to this file, or put " + reference.name() + ".le in this folder or in a library folder";
        if (++unknownModules > MOST_SUGGESTIONS) {
            return add;
        }
        Stream<String> inFiles = finder.folders(caller.unit().file(), reference.folder()).stream()
                .flatMap(folder -> finder.filesIn(folder).stream())
                .map(FileNames::stem);
        List<String> names = Stream.concat(caller.unit().modules().stream().map(ModuleUnit::name), inFiles)
                .filter(name -> !name.equals(caller.name()))
                .toList();
        return Words.suggest(reference.name(), names, add);
    }

    private void reportUnknown(ModuleUnit caller, CalleeRequest reference, String message) {
        report(
                caller,
                Diagnostic.repeated(
                        Code.UNKNOWN_MODULE, reference.sites(), message, reference.name() + " is run here too"));
    }

    private void checkFolders(ModuleUnit module, ParsedFile file) {
        for (RunFolder entry : Interfaces.runFolders(module.model())) {
            if (ModuleFinder.runFolder(module.unit().file(), entry.getPath()).isEmpty()) {
                report(
                        module,
                        new Diagnostic(
                                Code.MISSING_FOLDER,
                                file.locate(entry, LePackage.Literals.RUN_FOLDER__PATH),
                                "there is no such folder, so " + entry.getModule()
                                        + " is looked for beside this file and in the libraries"));
            }
        }
    }

    private void report(ModuleUnit module, Diagnostic diagnostic) {
        diagnostics.computeIfAbsent(module, first -> new ArrayList<>()).add(diagnostic);
    }
}
