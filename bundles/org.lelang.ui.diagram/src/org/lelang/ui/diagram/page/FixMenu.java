package org.lelang.ui.diagram.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.scene.Box;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.ide.refactor.Fix;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ui.change.WorkspaceChanges;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.editor.LeEditor;

/** The text editor's quick fixes, for the problems of a state or a transition. */
record FixMenu(DiagramViewer viewer) {
    /** Whether one element is selected, and has a problem of a kind that has fixes. */
    boolean isPossible() {
        return problems().stream().anyMatch(problem -> QuickFixes.exist(problem.code()));
    }

    /** Opens it at the selected element. */
    void open() {
        List<Diagnostic> problems = problems();
        LeEditor text = viewer.document().text();
        Path file = text.path();
        text.errands().run("Quick Fix", files -> QuickFixes.of(files, file, problems), this::show);
    }

    private void show(List<Fix> fixes) {
        Optional<Box> box = viewer.document()
                .scene()
                .flatMap(scene -> viewer.selectedKeys().stream().findFirst().map(scene::box));
        if (fixes.isEmpty() || box.isEmpty()) {
            viewer.host().refused(new GestureRefusal("There is no quick fix for this."));
            return;
        }
        Control canvas = viewer.getControl();
        LeEditor text = viewer.document().text();
        Menu menu = new Menu(canvas);
        for (Fix fix : fixes) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(LegacyActionTools.escapeMnemonics(fix.title()));
            item.setToolTipText(fix.preview());
            item.addListener(SWT.Selection, event -> {
                if (text.validateEditorInputState()) {
                    canvas.setFocus();
                    WorkspaceChanges.apply(text.getSite().getPage(), fix);
                }
            });
        }
        // The choice is told after the menu has gone, so it is kept until the next one.
        if (canvas.getData(FixMenu.class.getName()) instanceof Menu last) {
            last.dispose();
        }
        canvas.setData(FixMenu.class.getName(), menu);
        Point foot = viewer.camera()
                .toCanvas(new Point(
                        box.get().x(), box.get().y() + Math.min(box.get().height(), 60)));
        menu.setLocation(canvas.toDisplay((int) foot.x(), (int) foot.y()));
        menu.setVisible(true);
    }

    private List<Diagnostic> problems() {
        List<Element> selected = viewer.selectedElements();
        if (selected.size() != 1 || viewer.document().currentScene().isEmpty()) {
            return List.of();
        }
        Location place = selected.get(0).location();
        return viewer.document().text().problemsIn(place.offset(), place.length());
    }
}
