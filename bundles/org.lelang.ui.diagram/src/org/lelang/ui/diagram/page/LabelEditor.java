package org.lelang.ui.diagram.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.ui.diagram.canvas.DiagramViewer;

/** Edits a name or a label in place. What does not parse stays in the field, with the reason below it. */
final class LabelEditor {
    private static final int LEAST_WIDTH = 230;

    private final DiagramViewer viewer;
    private final Consumer<Boolean> commandsActive;
    private final Composite box;
    private final Text field;
    private final Label note;
    private final ContentProposalAdapter completion;
    private String key = "";
    private String opened = "";

    /** Takes what turns the diagram's commands off, so that Delete, Copy and Undo reach the field, and on again. */
    LabelEditor(DiagramViewer viewer, Consumer<Boolean> commandsActive) {
        this.viewer = viewer;
        this.commandsActive = commandsActive;
        box = new Composite(viewer.getControl().getParent(), SWT.BORDER);
        box.setVisible(false);
        GridLayoutFactory.fillDefaults().margins(3, 3).spacing(0, 2).applyTo(box);
        field = new Text(box, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        note = new Label(box, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(note);
        completion = Completions.install(field, viewer.document(), () -> key, "");
        field.addModifyListener(event -> place());
        viewer.camera().addListener(() -> {
            if (!key.isEmpty() && !box.isDisposed()) {
                place();
            }
        });
        field.addTraverseListener(event -> {
            if (!completion.isProposalPopupOpen()
                    && event.doit
                    && (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE)) {
                boolean accept = event.detail == SWT.TRAVERSE_RETURN;
                event.detail = SWT.TRAVERSE_NONE;
                if (accept) {
                    commit();
                } else {
                    close();
                }
            }
        });
        field.addListener(SWT.FocusIn, event -> commandsActive.accept(false));
        field.addListener(SWT.FocusOut, event -> {
            commandsActive.accept(true);
            String left = key;
            box.getDisplay().asyncExec(() -> {
                if (!box.isDisposed()
                        && key.equals(left)
                        && !field.isFocusControl()
                        && !completion.isProposalPopupOpen()) {
                    commit();
                }
            });
        });
    }

    void open(String elementKey) {
        commit();
        Optional<Element> element =
                viewer.document().currentScene().flatMap(scene -> scene.chart().element(elementKey));
        if (takeFocus() || element.isEmpty()) {
            return;
        }
        key = elementKey;
        opened = element.get().label();
        viewer.camera().reveal(key);
        note.setText(element.get() instanceof ChartState ? "name  run Module  / outputs" : "test  / outputs");
        note.setForeground(null);
        note.setEnabled(false);
        field.setText(opened);
        field.selectAll();
        box.moveAbove(null);
        box.setVisible(true);
        takeFocus();
    }

    /** Gives the field the focus, if it is open. */
    boolean takeFocus() {
        if (!key.isEmpty()) {
            field.setFocus();
        }
        return !key.isEmpty();
    }

    void commit() {
        if (key.isEmpty()) {
            return;
        }
        String edited = key;
        try {
            if (!field.getText().equals(opened)) {
                Change change = viewer.document().perform(scene -> new Gestures(scene)
                        .relabel(
                                scene.chart()
                                        .element(edited)
                                        .orElseThrow(() -> new GestureRefusal("This is no longer in the text.")),
                                field.getText()));
                if (field.isFocusControl()) {
                    change.touched().stream().findFirst().map(List::of).ifPresent(viewer::selectKeys);
                }
            }
            close();
        } catch (GestureRefusal refusal) {
            note.setText(LegacyActionTools.escapeMnemonics(refusal.reason()));
            note.setEnabled(true);
            note.setForeground(DiagramViewer.colour(viewer.theme().error()));
            place();
        }
    }

    private void close() {
        key = "";
        if (field.isFocusControl()) {
            viewer.getControl().setFocus();
        }
        box.setVisible(false);
        commandsActive.accept(true);
    }

    private void place() {
        Optional<Point> centre = viewer.document()
                .scene()
                .filter(scene -> scene.chart().element(key).isPresent())
                .map(scene -> viewer.camera().toCanvas(scene.box(key).centre()));
        var room = box.getParent().getSize();
        int width = Math.min(room.x, Math.max(LEAST_WIDTH, field.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 30));
        var size = box.computeSize(width, SWT.DEFAULT);
        box.setSize(size);
        centre.ifPresent(point -> box.setLocation(
                Math.max(0, Math.min(room.x - size.x, (int) point.x() - size.x / 2)),
                Math.max(0, Math.min(room.y - size.y, (int) point.y() - 20))));
        box.layout();
    }
}
