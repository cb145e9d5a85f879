package org.lelang.ui.probe;

import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Reports the controls that are visible, and their items. */
record Widgets(Report report) {
    void add(Display display) {
        for (Shell shell : display.getShells()) {
            if (shell.isVisible()) {
                Map<String, Boolean> states = Map.of("focused", shell == display.getActiveShell());
                report.add("WINDOW", shell.getText(), shell.getText(), shell.getBounds(), states);
                addChildren(shell, shell.getText());
            }
        }
    }

    private void addChildren(Composite parent, String outer) {
        String place = parent.getData("modelElement") instanceof MPart part ? part.getLocalizedLabel() : outer;
        for (Control child : parent.getChildren()) {
            if (child.getVisible()) {
                addControl(child, place);
                if (child instanceof Composite composite) {
                    addChildren(composite, place);
                }
            }
        }
    }

    private void addControl(Control control, String place) {
        Rectangle all = new Rectangle(0, 0, control.getSize().x, control.getSize().y);
        if (control instanceof Button button) {
            add("BUTTON", place, plain(button.getText()), control, all, button.getSelection());
        } else if (control instanceof Label label) {
            add("LABEL", place, plain(label.getText()), control, all, false);
        } else if (control instanceof CLabel label) {
            add("LABEL", place, plain(Objects.toString(label.getText(), "")), control, all, false);
        } else if (control instanceof Link link) {
            add("LABEL", place, link.getText(), control, all, false);
        } else if (control instanceof Text text) {
            add("FIELD", place, text.getText(), control, all, false);
        } else if (control instanceof Scale) {
            add("SLIDER", place, "", control, all, false);
        } else if (control instanceof StyledText text) {
            add("TEXT", place, text.getText(), control, all, text.getSelectionCount() > 0);
        } else if (control instanceof Combo combo) {
            add("CHOICE", place, combo.getText(), control, all, false);
        } else if (control instanceof CTabFolder folder) {
            for (CTabItem tab : folder.getItems()) {
                if (tab.isShowing()) {
                    add(
                            "TAB",
                            place,
                            tab.getText().replace("*", ""),
                            control,
                            tab.getBounds(),
                            tab == folder.getSelection());
                }
            }
        } else if (control instanceof ToolBar bar) {
            for (ToolItem tool : bar.getItems()) {
                Map<String, Boolean> states = Map.of("enabled", tool.isEnabled(), "selected", tool.getSelection());
                String tip = Objects.toString(tool.getToolTipText(), tool.getText());
                report.add("TOOL", place, tip, bar.getDisplay().map(bar, null, tool.getBounds()), states);
            }
        } else if (control instanceof Table table) {
            add("LIST", place, "", control, all, false);
            for (TableItem row : table.getItems()) {
                String cells = cells(table.getColumnCount(), row::getText);
                add("ROW", place, cells, control, row.getBounds(0), row.getChecked());
            }
        } else if (control instanceof Tree tree) {
            add("LIST", place, "", control, all, false);
            addRows(tree, tree.getItems(), place);
        }
    }

    private void addRows(Tree tree, TreeItem[] rows, String place) {
        for (TreeItem row : rows) {
            add("ROW", place, cells(tree.getColumnCount(), row::getText), tree, row.getBounds(), row.getChecked());
            if (row.getExpanded()) {
                addRows(tree, row.getItems(), place);
            }
        }
    }

    private void add(String kind, String place, String text, Control owner, Rectangle inOwner, boolean selected) {
        Map<String, Boolean> states =
                Map.of("enabled", owner.isEnabled(), "focused", owner.isFocusControl(), "selected", selected);
        report.add(kind, place, text, owner.getDisplay().map(owner, null, inOwner), states);
    }

    private static String cells(int columns, IntFunction<String> cell) {
        return IntStream.range(0, Math.max(1, columns)).mapToObj(cell).collect(Collectors.joining(" | "));
    }

    /** Without its mnemonic and its key. */
    static String plain(String text) {
        return LegacyActionTools.removeMnemonics(LegacyActionTools.removeAcceleratorText(text));
    }
}
