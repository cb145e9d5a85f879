package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.Optional;
import org.lelang.base.FileNames;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.navigate.Reference;
import org.lelang.ide.navigate.References;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;

/** Renames a module, and with it the file that is named after it and that file's traces. */
final class ModuleRename {
    private final Snapshot snapshot;
    private final Referent target;
    private final String name;
    private final Path file;
    private final boolean movesFile;

    ModuleRename(Snapshot snapshot, Referent target, String name) {
        this.snapshot = snapshot;
        this.target = target;
        this.name = name;
        file = target.module().file();
        movesFile = FileNames.stem(file).equalsIgnoreCase(target.name())
                && !FileNames.stem(file).equals(name);
    }

    void addTo(Changes changes) throws RenameRefusal {
        for (Reference reference : References.of(snapshot, target)) {
            changes.edit(reference.word().module().file(), Edit.replace(reference.word(), name));
            if (reference.word().role() == Role.CALLEE) {
                checkFree(reference.word().module());
            }
        }
        checkNoCapture();
        checkMainModule();
        if (movesFile) {
            move(file, changes);
            for (Path trace : TraceFiles.of(file)) {
                move(trace, changes);
            }
        }
    }

    /** A caller must not find another module under the new name. */
    private void checkFree(ModuleIndex caller) throws RenameRefusal {
        Path from = caller.file().path();
        Optional<Path> rival = caller.file()
                .module(name)
                .map(module -> from)
                .or(() -> from.equals(file)
                        ? Optional.empty()
                        : snapshot.finder(from)
                                .find(
                                        name,
                                        from,
                                        Optional.ofNullable(caller.folders().get(name)))
                                .filter(found -> !found.equals(file)));
        if (rival.isPresent()) {
            throw taken(rival.get());
        }
    }

    /** A "run" of another module of that name must not find this one instead. */
    private void checkNoCapture() throws RenameRefusal {
        Path folder = FileNames.folder(file);
        for (SourceIndex source : snapshot.possibleCallers(file)) {
            for (ModuleIndex caller : source.modules()) {
                boolean exposed = source.path().equals(file)
                        || movesFile
                                && snapshot.finder(source.path())
                                        .folders(
                                                source.path(),
                                                Optional.ofNullable(
                                                        caller.folders().get(name)))
                                        .contains(folder);
                Optional<FoundModule> rival = caller.runs().stream()
                        .filter(run -> exposed && run.callee().is(name))
                        .findFirst()
                        .flatMap(snapshot::callee);
                if (rival.isPresent()) {
                    throw taken(rival.get().file());
                }
            }
        }
    }

    /** The module that is named like a file is the one that runs, so that no other may take that name. */
    private void checkMainModule() throws RenameRefusal {
        ModuleIndex module = target.symbol().orElseThrow().module();
        ModuleIndex main = module.file().mainModule().orElseThrow();
        if (module != main && (movesFile || name.equals(FileNames.stem(file)))) {
            throw new RenameRefusal(
                    name + " would take the place of " + main.name() + " as the main module of its file.");
        }
    }

    private void move(Path old, Changes changes) throws RenameRefusal {
        Path renamed = old.resolveSibling(
                name + FileNames.name(old).substring(FileNames.stem(file).length()));
        boolean onlyCase = FileNames.name(renamed).equalsIgnoreCase(FileNames.name(old));
        String[] siblings = FileNames.folder(old).toFile().list();
        for (String sibling : siblings == null ? new String[0] : siblings) {
            if (onlyCase
                    ? sibling.equals(FileNames.name(renamed))
                    : sibling.equalsIgnoreCase(FileNames.name(renamed))) {
                throw new RenameRefusal("There is a file " + sibling + " already.");
            }
        }
        changes.move(old, renamed);
    }

    private RenameRefusal taken(Path holder) {
        return new RenameRefusal(name + " is taken by a module of " + FileNames.name(holder) + ".");
    }
}
