package org.lelang.ui.tests.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.lelang.automata.draw.Theme;
import org.lelang.ui.diagram.AutomatonEditor;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.tests.Ui;

class ThemeTest extends SimulatorCase {
    /** The theme engine restyles every item that is not disposed, and GTK crashes on one whose row is gone. */
    @Test
    void noItemOutlivesItsRow() {
        List<TableItem> items = new ArrayList<>();
        Listener created = event -> {
            if (event.widget instanceof TableItem item) {
                items.add(item);
            }
        };
        Ui.run(() -> Display.getCurrent().addListener(SWT.Skin, created));
        try {
            simulate("Gripper.le");
            click("upward", HOLD);
            Ui.run(() -> signals().setSelection(0));
            Ui.run(() -> Simulator.get().stop());
            simulate("Timer.le");
            Ui.run(() -> {
                assertFalse(items.isEmpty());
                items.removeIf(item -> item.isDisposed() || item.getParent().indexOf(item) >= 0);
                assertEquals(0, items.size());
            });
        } finally {
            Ui.run(() -> Display.getCurrent().removeListener(SWT.Skin, created));
        }
    }

    @Test
    void theThemeChangesDuringASimulation() throws Exception {
        write("TrafficLight.le", example("traffic-light/TrafficLight.le"));
        simulate("TrafficLight.le");
        type("\r\r");
        AutomatonEditor editor =
                Ui.get(() -> (AutomatonEditor) IDE.openEditor(Ui.page(), project.getFile("TrafficLight.le")));
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        ITheme light = themes.getActiveTheme();
        try {
            Ui.run(() -> themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false));
            Ui.await("the dark diagram", () -> editor.diagram().viewer().theme().equals(Theme.DARK));
            Ui.screenshot("dark");
        } finally {
            Ui.run(() -> themes.setTheme(light, false));
        }
        Ui.await("the light diagram", () -> editor.diagram().viewer().theme().equals(Theme.LIGHT));
    }
}
