package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.compiler.trace.Traces;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Lists;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Names;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.RunSite;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.navigate.References;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.syntax.print.LeText;

/** Renames anything that is declared, in every file, so that each program behaves as before. */
public final class Rename {
    private final Snapshot snapshot;
    private final Referent target;
    private final Symbol symbol;

    private Rename(Snapshot snapshot, Referent target, Symbol symbol) {
        this.snapshot = snapshot;
        this.target = target;
        this.symbol = symbol;
    }

    /** The rename of what stands at a caret. */
    public static Rename at(Snapshot snapshot, Path file, int offset) throws RenameRefusal {
        Referent target = Referent.at(snapshot, file, offset)
                .orElseThrow(() -> new RenameRefusal("Put the caret on a name that is declared."));
        Symbol symbol = target.symbol()
                .orElseThrow(() -> new RenameRefusal(target.name() + " comes from "
                        + FileNames.name(target.module().file()) + ", which has no source to change."));
        return new Rename(snapshot, target, symbol);
    }

    /** The rename of the module that a file is named after, if there is one. */
    public static Optional<Rename> ofFile(Snapshot snapshot, Path file) {
        return snapshot.modulesIn(file).stream()
                .filter(module -> module.name().equalsIgnoreCase(FileNames.stem(file)))
                .flatMap(module -> module.source().flatMap(ModuleIndex::symbol).stream())
                .findFirst()
                .map(symbol -> new Rename(snapshot, Referent.of(symbol), symbol));
    }

    /** The observers that read the signal by its name. */
    public List<Observers.Reader> readers() {
        return Observers.of(snapshot, symbol);
    }

    /** What the rename breaks and cannot mend. */
    public Optional<String> caution() {
        return Optional.of(Observers.watchedBy(snapshot, symbol))
                .filter(programs -> !programs.isEmpty())
                .map(programs -> "As an observer of " + Words.list(programs) + ", "
                        + symbol.module().name() + " must keep the name " + symbol.name()
                        + ". Rename it there, and it follows here.");
    }

    public Referent target() {
        return target;
    }

    /** The checks that are quick enough for each keystroke; {@link #to} makes them too. */
    public void check(String name) throws RenameRefusal {
        Optional<String> fault = Names.fault(name);
        if (fault.isPresent()) {
            throw new RenameRefusal(fault.get());
        }
        if (name.equals(symbol.name())) {
            throw new RenameRefusal("Give a name other than " + name + ".");
        }
        ModuleIndex module = symbol.module();
        Optional<Symbol> rival =
                switch (symbol.kind()) {
                    case MODULE -> module.file().module(name).flatMap(ModuleIndex::symbol);
                    case STATE -> Optional.ofNullable(module.states().get(name));
                    default ->
                        module.declared().stream()
                                .filter(other -> other.name().equals(name)
                                        && other.kind().isOperand()
                                                == symbol.kind().isOperand()
                                        && other.overlaps(symbol))
                                .findFirst();
                };
        if (symbol.kind().isOperand()
                && module.words().stream()
                        .anyMatch(word -> word.is(name)
                                && word.role().usesSignal()
                                && word.symbol().isEmpty()
                                && Builtin.constant(name).isPresent()
                                && symbol.reaches(word.end()))) {
            throw new RenameRefusal("This module uses the constant " + name + ", which that name would hide.");
        }
        if (rival.isPresent()) {
            throw new RenameRefusal(
                    name + " is taken by the " + rival.get().kind().word() + " declared at line "
                            + rival.get().declaration().location().line() + ".");
        }
    }

    /** The likely observers follow. */
    public Changes to(String name) throws RenameRefusal {
        return to(name, readers().stream().filter(Observers.Reader::likely).toList());
    }

    /** Takes those of the {@link #readers} that are to follow. */
    public Changes to(String name, Collection<Observers.Reader> following) throws RenameRefusal {
        Changes changes = new Changes();
        addTo(changes, name);
        for (Observers.Reader reader : following) {
            try {
                new Rename(snapshot, Referent.of(reader.input()), reader.input()).addTo(changes, name);
            } catch (RenameRefusal refusal) {
                throw new RenameRefusal(
                        "In the observer " + reader.input().module().name() + ": " + refusal.reason());
            }
        }
        for (Map.Entry<Path, Changes.FileEdits> edited : changes.edited().entrySet()) {
            if (!FileNames.hasExtension(edited.getKey(), Traces.EXTENSION)) {
                checkReading(edited.getKey(), edited.getValue(), name);
            }
        }
        return changes;
    }

    private void addTo(Changes changes, String name) throws RenameRefusal {
        check(name);
        if (symbol.kind() == NameKind.MODULE) {
            new ModuleRename(snapshot, target, name).addTo(changes);
        } else {
            renameInModule(name, changes);
        }
        if (symbol.kind().isInterface()) {
            renameInCallers(name, changes);
            TraceFiles.renameSignal(snapshot, symbol, name, changes);
        }
    }

    private void renameInModule(String name, Changes changes) throws RenameRefusal {
        SourceIndex file = symbol.module().file();
        Set<RunSite> withByName = new HashSet<>(References.bindingByName(snapshot, symbol));
        for (RunSite run : symbol.module().runs()) {
            if (withByName.contains(run)) {
                changes.edit(file, Lists.addRenamings(run, List.of(LeText.renaming(name, symbol.name()))));
            } else if (symbol.kind().isSignal()
                    && symbol.reaches(run.callee().offset())
                    && snapshot.callee(run).isEmpty()) {
                throw new RenameRefusal("Module " + run.callee().text() + ", which line "
                        + run.callee().location().line() + " runs, is not found, so it is not known whether it uses "
                        + symbol.name() + ".");
            }
        }
        for (Word word : symbol.words()) {
            Optional<RunSite> run = word.run().filter(site -> !withByName.contains(site));
            Optional<RunSite.Pair> needless = run.flatMap(site -> site.renaming(name))
                    .filter(pair -> pair.actual() == word
                            && pair.isPlain()
                            && symbol.kind().isSignal());
            changes.edit(
                    file,
                    needless.isPresent()
                            ? Lists.removeRenaming(run.orElseThrow(), needless.get())
                            : List.of(Edit.replace(word, name)));
        }
    }

    /** A caller keeps its own names: it gains a renaming, or loses one that now says nothing. */
    private void renameInCallers(String name, Changes changes) throws RenameRefusal {
        for (RunSite run : References.runsOf(snapshot, target.module())) {
            if (run.callee().module() == symbol.module()) {
                throw new RenameRefusal(target.module().name() + " runs itself; mend that first.");
            }
            SourceIndex file = run.callee().module().file();
            Optional<RunSite.Pair> pair = run.renaming(symbol.name());
            if (symbol.kind() == NameKind.PARAMETER) {
                pair.ifPresent(setting -> changes.edit(file, Edit.replace(setting.formal(), name)));
            } else if (pair.isEmpty()) {
                changes.edit(file, Lists.addRenamings(run, List.of(LeText.renaming(symbol.name(), name))));
            } else if (pair.get().isPlain() && pair.get().actual().is(name)) {
                changes.edit(file, Lists.removeRenaming(run, pair.get()));
            } else {
                changes.edit(file, Edit.replace(pair.get().formal(), name));
            }
        }
    }

    /** In a text that does not parse a use may have been missed; and a name such as "weak" can turn into a keyword. */
    private void checkReading(Path file, Changes.FileEdits edits, String name) throws RenameRefusal {
        SourceIndex before = snapshot.index(file).orElseThrow();
        List<Diagnostic> errors = before.parsed().errors();
        if (!errors.isEmpty()) {
            throw new RenameRefusal(FileNames.name(file) + " has a syntax error at line "
                    + errors.get(0).location().line() + "; mend that first.");
        }
        SourceIndex after = SourceIndex.of(SourceParser.parse(new SourceText(file, edits.after())));
        if (!after.parsed().errors().isEmpty() || keywords(before) != keywords(after)) {
            throw new RenameRefusal("With the name " + name + ", a word of " + FileNames.name(file)
                    + " would be taken for a keyword; choose another.");
        }
    }

    private static long keywords(SourceIndex file) {
        return file.words().stream().filter(word -> word.role() == Role.KEYWORD).count();
    }
}
