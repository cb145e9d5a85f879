package org.lelang.ui.product;

import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;

/** Takes away the menu items and buttons that lead to Eclipse's help system, which the product does not have. */
public final class HelpItems implements IWindowListener {
    private static final List<String> ITEMS = List.of("helpContents", "helpSearch", "dynamicHelp");

    private HelpItems() {}

    /** From the open windows and from later ones. It runs on the UI thread. */
    public static void removeFrom(IWorkbench workbench) {
        TrayDialog.setDialogHelpAvailable(false);
        HelpItems remover = new HelpItems();
        workbench.addWindowListener(remover);
        List.of(workbench.getWorkbenchWindows()).forEach(remover::windowOpened);
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        if (window.getShell().getMenuBar() == null) {
            return;
        }
        for (MenuItem item : window.getShell().getMenuBar().getItems()) {
            if (item.getData() instanceof IMenuManager menu && IWorkbenchActionConstants.M_HELP.equals(menu.getId())) {
                ITEMS.forEach(menu::remove);
                menu.update(true);
            }
        }
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {}

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {}
}
