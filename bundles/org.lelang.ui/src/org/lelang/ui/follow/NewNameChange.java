package org.lelang.ui.follow;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.jspecify.annotations.Nullable;

/** The part of a rename that tells the followers. As a change, it is undone and redone with the rest. */
public final class NewNameChange extends Change {
    private final NewName name;

    public NewNameChange(NewName name) {
        this.name = name;
    }

    @Override
    public String getName() {
        return "Breakpoints, launches and verification questions that name " + name.from();
    }

    @Override
    public void initializeValidationData(IProgressMonitor monitor) {
        // It is always valid.
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public Change perform(IProgressMonitor monitor) {
        Followers.ALL.tell(follower -> follower.renamed(name));
        return new NewNameChange(name.inverse());
    }

    @Override
    public @Nullable Object getModifiedElement() {
        return null;
    }

    @Override
    public Object[] getAffectedObjects() {
        return new Object[0];
    }
}
