package org.lelang.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Curve;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.AutomatonEditor;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.canvas.Implement;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.tests.Ui;
import org.lelang.ui.tests.WorkbenchCase;

/** Drives a diagram as a user does: its canvas gets mouse and key events, which GEF hands to the tools. */
abstract class DiagramCase extends WorkbenchCase {
    static final String DOOR =
            """
            ;; A door.
            module Door:
            Input: Push, Pull;
            Output: Lamp;
            automaton
              state shut geometry: <120,120>;   ;; at first
              state open / Lamp geometry: <400,120>;
              state stuck geometry: <400,280>;
            transition
              initial -> shut;
              shut Push -> open; ;; gently
              open Pull -> stuck;
            end
            """;

    IFile file;
    AutomatonEditor editor;
    DiagramViewer viewer;

    void open(String content) throws Exception {
        file = write("Door.le", content);
        open(file);
    }

    void open(IFile source) {
        editor = Ui.get(() -> (AutomatonEditor) IDE.openEditor(Ui.page(), source));
        viewer = editor.diagram().viewer();
        Ui.run(() -> editor.show(AutomatonEditor.View.DIAGRAM));
        awaitDrawing();
        Ui.run(() -> {
            editor.setFocus();
            viewer.camera().zoomTo(1);
        });
    }

    void awaitDrawing() {
        Ui.await("the drawing", () -> !viewer.document().isStale());
    }

    LeEditor textPage() {
        return Ui.get(() -> editor.getAdapter(LeEditor.class));
    }

    String text() {
        return Ui.get(() -> textPage().document().get());
    }

    /** Replaces part of the text, as typing does. */
    void type(String old, String typed) {
        Ui.run(() -> textPage().document().replace(text().indexOf(old), old.length(), typed));
        awaitDrawing();
    }

    Scene scene() {
        return Ui.get(() -> viewer.document().scene().orElseThrow());
    }

    List<String> selection() {
        return Ui.get(viewer::selectedKeys);
    }

    /** The centre of a state or of a label. */
    Point at(String key) {
        return scene().box(key).centre();
    }

    Curve curve(String key) {
        return scene().edge(key).orElseThrow().curve();
    }

    void take(Implement implement) {
        Ui.run(() -> Ui.controls(page(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> item.getData() == implement)
                .forEach(item -> {
                    item.setSelection(true);
                    item.notifyListeners(SWT.Selection, new Event());
                }));
    }

    void click(Point point) {
        click(point, 0);
    }

    void click(Point point, int modifiers) {
        mouse(SWT.MouseMove, point, 0, modifiers);
        mouse(SWT.MouseDown, point, 1, modifiers);
        mouse(SWT.MouseUp, point, 1, modifiers | SWT.BUTTON1);
    }

    void doubleClick(Point point) {
        click(point);
        mouse(SWT.MouseDown, point, 1, 0);
        mouse(SWT.MouseDoubleClick, point, 1, 0);
        mouse(SWT.MouseUp, point, 1, SWT.BUTTON1);
    }

    void hold(Point from, Point to) {
        mouse(SWT.MouseMove, from, 0, 0);
        mouse(SWT.MouseDown, from, 1, 0);
        mouse(SWT.MouseMove, from.towards(to, 0.5), 0, SWT.BUTTON1);
        mouse(SWT.MouseMove, to, 0, SWT.BUTTON1);
    }

    void drag(Point from, Point to) {
        hold(from, to);
        mouse(SWT.MouseUp, to, 1, SWT.BUTTON1);
    }

    void mouse(int type, Point inScene, int button, int stateMask) {
        Ui.run(() -> {
            viewer.flush();
            Point point = viewer.camera().toCanvas(inScene).rounded();
            Event event = new Event();
            event.x = (int) point.x();
            event.y = (int) point.y();
            event.button = button;
            event.stateMask = stateMask;
            viewer.getControl().notifyListeners(type, event);
        });
    }

    void press(int key, int modifiers) {
        Ui.run(() -> {
            Event event = new Event();
            event.keyCode = key;
            event.character = key < 128 ? (char) key : 0;
            event.stateMask = modifiers;
            viewer.getControl().notifyListeners(SWT.KeyDown, event);
        });
    }

    void command(String id) {
        Ui.run(() -> editor.getSite().getService(IHandlerService.class).executeCommand(id, null));
    }

    Text labelField() {
        return Ui.controls(page(), Text.class).get(0);
    }

    /** Types into the open label field, and presses Enter. */
    void enter(String label) {
        Ui.run(() -> {
            assertTrue(labelField().isVisible(), "no label is being edited");
            labelField().setText(label);
            labelField().traverse(SWT.TRAVERSE_RETURN);
        });
    }

    String message() {
        return Ui.get(() -> Ui.controls(page(), CLabel.class).get(0).getText());
    }

    Composite page() {
        return Ui.get(() -> viewer.getControl().getParent().getParent().getParent());
    }
}
