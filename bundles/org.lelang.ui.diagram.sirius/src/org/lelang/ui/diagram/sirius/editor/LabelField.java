package org.lelang.ui.diagram.sirius.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.page.Completions;

/**
 * Makes Sirius's field for a label behave as our own editor's: it grows with its text, completes, and keeps a label
 * that does not parse, with the reason below it.
 */
final class LabelField {
    private static final int LEAST_WIDTH = 140;
    private static final int NOTE_WIDTH = 320;

    private final Text field;
    private final DiagramLink diagram;
    private final String key;
    private final int middle;
    private final Label note;
    private final ContentProposalAdapter completion;

    private LabelField(Text field, DiagramLink diagram, String key) {
        this.field = field;
        this.diagram = diagram;
        this.key = key;
        middle = field.getLocation().x + field.getSize().x / 2;
        note = new Label(field.getParent(), SWT.WRAP | SWT.BORDER);
        note.setVisible(false);
        note.setForeground(DiagramViewer.colour(Theme.LIGHT.error()));
        note.setBackground(field.getDisplay().getSystemColor(SWT.COLOR_WHITE));
        field.addListener(SWT.Dispose, event -> note.dispose());
        field.addListener(SWT.Modify, event -> note.setVisible(false));
        for (int type : List.of(SWT.Resize, SWT.Move, SWT.Modify)) {
            field.addListener(type, event -> fit());
        }
        // These listen before the completion does, and so find its list still open on the key that closes it.
        guard(SWT.Traverse, event -> !isCompleting());
        guard(SWT.FocusOut, event -> !isCompleting());
        guard(SWT.KeyDown, event -> !isCompleting() && (event.character != SWT.CR || accepts(event)));
        completion = Completions.install(field, diagram, () -> key, "");
        fit();
    }

    /** The field is a child of the canvas, and takes the focus from it. It edits the label of what is selected. */
    static void watch(Composite canvas, DiagramLink diagram) {
        canvas.addListener(SWT.FocusOut, lost -> canvas.getDisplay().asyncExec(() -> {
            if (!canvas.isDisposed()
                    && canvas.getDisplay().getFocusControl() instanceof Text field
                    && field.getParent() == canvas
                    && field.getData(LabelField.class.getName()) == null) {
                diagram.selectedKeys().stream()
                        .reduce((earlier, later) -> later)
                        .ifPresent(
                                key -> field.setData(LabelField.class.getName(), new LabelField(field, diagram, key)));
            }
        }));
    }

    /** Lets Sirius's listeners, which close the field, have only the events that pass. */
    private void guard(int type, Predicate<Event> passes) {
        List<Listener> theirs = List.of(field.getListeners(type));
        theirs.forEach(listener -> field.removeListener(type, listener));
        field.addListener(type, event -> {
            if (passes.test(event)) {
                theirs.stream().takeWhile(any -> !field.isDisposed()).forEach(listener -> listener.handleEvent(event));
            }
        });
    }

    private boolean isCompleting() {
        return completion.isProposalPopupOpen();
    }

    private boolean accepts(Event enter) {
        Optional<String> reason = refusal();
        reason.ifPresent(words -> {
            enter.doit = false;
            note.setText(LegacyActionTools.escapeMnemonics(words));
            Point size = note.computeSize(Math.min(NOTE_WIDTH, note.computeSize(-1, -1).x), SWT.DEFAULT);
            note.setBounds(centred(size.x, field.getLocation().y + field.getSize().y, size.y));
            note.setVisible(true);
        });
        return reason.isEmpty();
    }

    private Optional<String> refusal() {
        try {
            diagram.scene().ifPresent(scene -> scene.chart().element(key).ifPresent(element -> new Gestures(scene)
                    .relabel(element, field.getText())));
            return Optional.empty();
        } catch (GestureRefusal refusal) {
            return Optional.of(refusal.reason());
        }
    }

    private void fit() {
        int room = field.getParent().getClientArea().width;
        int natural = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 20;
        int width = Math.min(room, Math.max(LEAST_WIDTH, natural));
        int height = field.computeSize(natural > room ? room - 20 : SWT.DEFAULT, SWT.DEFAULT).y;
        Rectangle wanted = centred(width, field.getLocation().y, height);
        if (!wanted.equals(field.getBounds())) {
            field.setBounds(wanted);
        }
    }

    private Rectangle centred(int width, int top, int height) {
        int room = field.getParent().getClientArea().width;
        return new Rectangle(Math.max(0, Math.min(room - width, middle - width / 2)), top, width, height);
    }
}
