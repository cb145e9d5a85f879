package org.lelang.ui.probe;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;

/** Reports the items of the menu bars, and of the menus that are open. Their place is the item that they hang from. */
final class Menus {
    private final Display display;
    private final Set<Menu> shown = new LinkedHashSet<>();

    Menus(Display display) {
        this.display = display;
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
            }
        });
    }

    void addTo(Report report) {
        for (Shell shell : display.getShells()) {
            if (shell.getMenuBar() != null) {
                add(report, shell.getMenuBar(), "menu bar");
            }
        }
        shown.removeIf(Widget::isDisposed);
        for (Menu menu : shown) {
            if (menu.getVisible()) {
                MenuItem parent = menu.getParentItem();
                add(report, menu, parent == null ? "context menu" : Widgets.plain(parent.getText()));
            }
        }
    }

    private static void add(Report report, Menu menu, String place) {
        for (MenuItem item : menu.getItems()) {
            Map<String, Boolean> states = Map.of("enabled", item.getEnabled());
            report.add("MENU", place, Widgets.plain(item.getText()), GtkBounds.of(item), states);
        }
    }
}
