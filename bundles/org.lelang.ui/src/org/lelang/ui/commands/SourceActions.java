package org.lelang.ui.commands;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.IShellProvider;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.MoveResourceAction;
import org.eclipse.ui.actions.RenameResourceAction;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionExtensionSite;
import org.eclipse.ui.navigator.ICommonMenuConstants;

/** Move and Rename in the Project Explorer, on LE sources. Rename offers to rename the module too. */
public final class SourceActions extends CommonActionProvider {
    @SuppressWarnings("NullAway.Init")
    private MoveResourceAction move;

    @SuppressWarnings("NullAway.Init")
    private RenameResourceAction rename;

    @Override
    public void init(ICommonActionExtensionSite site) {
        super.init(site);
        IShellProvider shell = site.getViewSite()::getShell;
        move = new MoveResourceAction(shell);
        move.setActionDefinitionId(IWorkbenchCommandConstants.FILE_MOVE);
        rename = new RenameResourceAction(shell) {
            @Override
            public void run() {
                if (!(getStructuredSelection().getFirstElement() instanceof IFile file)
                        || !RenameWizard.open(shell.getShell(), file)) {
                    super.run();
                }
            }
        };
        rename.setActionDefinitionId(IWorkbenchCommandConstants.FILE_RENAME);
    }

    @Override
    public void fillContextMenu(IMenuManager menu) {
        updateActionBars();
        menu.appendToGroup(ICommonMenuConstants.GROUP_REORGANIZE, move);
        menu.appendToGroup(ICommonMenuConstants.GROUP_REORGANIZE, rename);
    }

    @Override
    public void fillActionBars(IActionBars bars) {
        updateActionBars();
        bars.setGlobalActionHandler(ActionFactory.MOVE.getId(), move);
        bars.setGlobalActionHandler(ActionFactory.RENAME.getId(), rename);
    }

    @Override
    public void updateActionBars() {
        if (getContext() != null && getContext().getSelection() instanceof IStructuredSelection selection) {
            move.selectionChanged(selection);
            rename.selectionChanged(selection);
        }
    }
}
