package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lelang.base.FileNames;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.navigate.References;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.NameKind;

/**
 * Finds the observers of a program. No text says which those are: an observer is tied to its program only by the names
 * of its inputs, so any main module of the project whose signals fit is taken for one.
 */
public final class Observers {
    /**
     * An input by which an observer reads a signal.
     *
     * @param likely false for a module that another runs, or that fits a program nearer to it
     * @param others the other programs that it fits, and will not once the input is renamed
     */
    public record Reader(Symbol input, boolean likely, List<String> others) {
        public String label() {
            return "Rename it in the observer "
                    + FileNames.name(input.module().file().path()) + " too"
                    + (others.isEmpty() ? "" : ", which will then no longer fit " + Words.list(others));
        }
    }

    private Observers() {}

    /** Whether one may watch the other, reads something of it and has something to say. */
    public static boolean fits(ModuleInterface observer, ModuleInterface program) {
        Set<String> known = Set.copyOf(program.signals());
        return !observer.inputs().isEmpty()
                && !observer.outputs().isEmpty()
                && known.containsAll(observer.inputs())
                && observer.outputs().stream().noneMatch(known::contains);
    }

    static List<Reader> of(Snapshot snapshot, Symbol signal) {
        ModuleIndex program = signal.module();
        List<ModuleIndex> mains = mainsAround(snapshot, signal);
        List<Reader> readers = new ArrayList<>();
        for (ModuleIndex observer : mains) {
            Optional<Symbol> input = observer.interfaceSignal(signal.name());
            if (input.isPresent() && watches(observer, program)) {
                List<ModuleIndex> others =
                        mains.stream().filter(other -> watches(observer, other)).toList();
                boolean nearer = !areNeighbours(observer, program)
                        && others.stream().anyMatch(other -> areNeighbours(observer, other));
                readers.add(new Reader(input.get(), !nearer && !isRun(snapshot, observer), fileNames(others)));
            }
        }
        return readers;
    }

    /** The files of the programs whose signal of that name an observer's input reads. */
    static List<String> watchedBy(Snapshot snapshot, Symbol input) {
        List<ModuleIndex> watched = mainsAround(snapshot, input).stream()
                .filter(program -> input.kind() == NameKind.INPUT && watches(input.module(), program))
                .toList();
        return watched.isEmpty() || isRun(snapshot, input.module()) ? List.of() : fileNames(watched);
    }

    /** The other main modules of the project; none unless the signal is of a main module's interface. */
    private static List<ModuleIndex> mainsAround(Snapshot snapshot, Symbol signal) {
        SourceIndex own = signal.module().file();
        if (!signal.kind().isPort() || !own.mainModule().equals(Optional.of(signal.module()))) {
            return List.of();
        }
        Set<Path> project = Set.copyOf(snapshot.projectSources(own.path()));
        return snapshot.possibleCallers(own.path()).stream()
                .filter(file -> !file.path().equals(own.path()))
                .flatMap(file -> file.mainModule().stream())
                .filter(main -> project.contains(main.file().path()) || areNeighbours(main, signal.module()))
                .toList();
    }

    /** One that reads only inputs is another controller for the same plant. */
    private static boolean watches(ModuleIndex observer, ModuleIndex program) {
        ModuleInterface reads = observer.signals();
        ModuleInterface has = program.signals();
        return fits(reads, has) && !Collections.disjoint(Set.copyOf(reads.inputs()), has.outputs());
    }

    private static boolean isRun(Snapshot snapshot, ModuleIndex module) {
        return !References.runsOf(snapshot, FoundModule.of(module)).isEmpty();
    }

    private static boolean areNeighbours(ModuleIndex one, ModuleIndex other) {
        return FileNames.folder(one.file().path())
                .equals(FileNames.folder(other.file().path()));
    }

    private static List<String> fileNames(List<ModuleIndex> modules) {
        return modules.stream()
                .map(module -> FileNames.name(module.file().path()))
                .toList();
    }
}
