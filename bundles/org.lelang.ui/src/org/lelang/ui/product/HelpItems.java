package org.lelang.ui.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.lelang.base.FileNames;
import org.lelang.ui.LeUi;

/** Puts the manual in the place of the menu items and buttons of Eclipse's help system, which the product lacks. */
public final class HelpItems implements IWindowListener {
    private static final List<String> ITEMS = List.of("helpContents", "helpSearch", "dynamicHelp");

    private final Path home;

    private HelpItems(Path home) {
        this.home = home;
    }

    /** In the open windows and in later ones, given the folder of the README. It runs on the UI thread. */
    public static void install(IWorkbench workbench, Path home) {
        TrayDialog.setDialogHelpAvailable(false);
        HelpItems items = new HelpItems(home);
        workbench.addWindowListener(items);
        List.of(workbench.getWorkbenchWindows()).forEach(items::windowOpened);
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        if (window.getShell().getMenuBar() == null) {
            return;
        }
        for (MenuItem item : window.getShell().getMenuBar().getItems()) {
            if (item.getData() instanceof IMenuManager menu && IWorkbenchActionConstants.M_HELP.equals(menu.getId())) {
                ITEMS.forEach(menu::remove);
                menu.insertBefore(menu.getItems()[0].getId(), new Action("LE &Manual") {
                    @Override
                    public void run() {
                        open(window.getShell());
                    }
                });
                menu.update(true);
            }
        }
    }

    private void open(Shell shell) {
        Path folder =
                Platform.getStateLocation(Platform.getBundle(LeUi.ID)).toPath().resolve("manual");
        try {
            Path first = Manual.write(home, folder);
            if (!Program.launch(first.toString())) {
                MessageDialog.openInformation(
                        shell, "LE Manual", "No browser could be started. The manual is at " + first);
            }
        } catch (IOException failure) {
            MessageDialog.openError(
                    shell, "LE Manual", "Cannot show the manual of " + home + ": " + FileNames.reason(failure));
        }
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {}

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {}
}
