package org.lelang.ui.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.lelang.ide.change.Changes;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.refactor.FileMoves;
import org.lelang.ide.refactor.Observers;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.ui.change.WorkspaceChanges;
import org.lelang.ui.follow.NewName;
import org.lelang.ui.follow.NewNameChange;
import org.lelang.ui.workspace.OpenSources;

/** A rename as Eclipse's refactoring, which gives it a preview and one undo for all its files. */
final class RenameRefactoring extends Refactoring {
    private final Rename rename;
    private final Optional<IFile> file;
    private final List<Observers.Reader> readers;
    private final Optional<String> caution;
    private final Set<Observers.Reader> following = new LinkedHashSet<>();
    private boolean fileOnly;
    private String typed;
    private Change change = new NullChange();

    /** It reads the project, so it is made off the UI thread. Takes the file, if it is that which is to be renamed. */
    RenameRefactoring(Rename rename, Optional<IFile> file) {
        this.rename = rename;
        this.file = file;
        readers = rename.readers();
        caution = rename.caution();
        readers.stream().filter(Observers.Reader::likely).forEach(following::add);
        typed = file.map(IFile::getName).orElse(rename.target().name());
    }

    /** Something that may be renamed too. */
    record Option(String label, boolean chosen, Consumer<Boolean> choose) {}

    List<Option> options() {
        List<Option> options = new ArrayList<>();
        file.ifPresent(any -> options.add(new Option(
                "Rename module " + rename.target().name() + " too, and each run of it", true, on -> fileOnly = !on)));
        readers.forEach(reader -> options.add(new Option(reader.label(), reader.likely(), on -> {
            following.remove(reader);
            if (on) {
                following.add(reader);
            }
        })));
        return options;
    }

    Optional<String> caution() {
        return caution;
    }

    String typed() {
        return typed;
    }

    /** Gives what is wrong with the name, if that can be told at once. */
    Optional<String> setTyped(String text) {
        typed = text.strip();
        if (fileOnly) {
            IFile old = file.orElseThrow();
            IStatus status = old.getWorkspace().validateName(typed, IResource.FILE);
            return !status.isOK()
                    ? Optional.of(status.getMessage())
                    : Optional.ofNullable(old.getParent().findMember(typed))
                            .map(taken -> "There is a file " + typed + " already.");
        }
        try {
            rename.check(name());
            return Optional.empty();
        } catch (RenameRefusal refusal) {
            return Optional.of(refusal.reason());
        }
    }

    @Override
    public String getName() {
        return "Rename "
                + file.map(IFile::getName)
                        .orElse(rename.target().kind().word() + " "
                                + rename.target().name());
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        try {
            change = fileOnly ? ofFile() : ofName();

            return change.isValid(new NullProgressMonitor());
        } catch (RenameRefusal refusal) {
            return RefactoringStatus.createFatalErrorStatus(refusal.reason());
        } catch (CoreException failure) {
            return RefactoringStatus.createFatalErrorStatus(failure.getMessage());
        }
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return change;
    }

    private String name() {
        return file.isPresent() ? typed.replaceFirst("(?i)\\.le$", "") : typed;
    }

    private Change ofName() throws RenameRefusal, CoreException {
        Changes changes = rename.to(name(), following);
        Referent target = rename.target();
        Path path = target.module().file();
        ModuleIndex module = target.module().source().orElseThrow();
        CompositeChange all = WorkspaceChanges.of(getName(), changes);
        all.add(new NewNameChange(new NewName(
                Set.copyOf(List.of(path, changes.moved().getOrDefault(path, path))),
                module.name(),
                module.file().mainModule().equals(Optional.of(module)),
                target.kind(),
                target.name(),
                name())));
        return all;
    }

    private Change ofFile() throws CoreException {
        Path from = rename.target().module().file();
        Path to = from.resolveSibling(typed);
        Changes changes =
                new FileMoves(OpenSources.snapshot(), Map.of(from, to), source -> List.of()).changes(List.of());
        changes.move(from, to);
        return WorkspaceChanges.of(getName(), changes);
    }
}
