package org.lelang.ui.change;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.jspecify.annotations.Nullable;

/** Takes part in the rename of a folder, a project, or a file that is not named after a module. */
public final class ResourceRename extends RenameParticipant {
    private final MovePlan plan = new MovePlan();

    @Override
    protected boolean initialize(Object element) {
        IResource resource = (IResource) element;
        plan.add(resource, resource.getParent(), getArguments().getNewName());
        return true;
    }

    @Override
    public String getName() {
        return MovePlan.NAME;
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return new RefactoringStatus();
    }

    @Override
    public @Nullable Change createPreChange(IProgressMonitor monitor) throws CoreException {
        return plan.change();
    }

    @Override
    public @Nullable Change createChange(IProgressMonitor monitor) {
        return null;
    }
}
