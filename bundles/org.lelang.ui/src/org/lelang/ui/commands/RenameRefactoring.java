package org.lelang.ui.commands;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.ui.change.WorkspaceChanges;

/** A rename as Eclipse's refactoring, which gives it a preview and one undo for all its files. */
final class RenameRefactoring extends Refactoring {
    private final Rename rename;
    private String name;
    private Change change = new NullChange();

    RenameRefactoring(Rename rename) {
        this.rename = rename;
        name = rename.target().name();
    }

    String newName() {
        return name;
    }

    /** Gives what is wrong with the name, if that can be told at once. */
    Optional<String> setNewName(String typed) {
        name = typed.strip();
        try {
            rename.check(name);
            return Optional.empty();
        } catch (RenameRefusal refusal) {
            return Optional.of(refusal.reason());
        }
    }

    @Override
    public String getName() {
        return "Rename " + rename.target().kind().word() + " " + rename.target().name();
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        try {
            change = WorkspaceChanges.of(getName(), rename.to(name));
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
}
