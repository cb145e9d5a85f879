package org.lelang.ui.change;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.jspecify.annotations.Nullable;

/** Takes part in Move, and in a drag in the Project Explorer. */
public final class ResourceMove extends MoveParticipant implements ISharableParticipant {
    private final MovePlan plan = new MovePlan();

    @Override
    protected boolean initialize(Object element) {
        addElement(element, getArguments());
        return true;
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
        if (element instanceof IResource resource
                && ((MoveArguments) arguments).getDestination() instanceof IContainer folder) {
            plan.add(resource, folder, resource.getName());
        }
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
