package org.lelang.ui.diagram.forms;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.lelang.ui.diagram.canvas.DiagramViewer;

/** A dialog of labelled fields, which stays open and says why if what they hold is refused. */
abstract class FormDialog extends org.eclipse.jface.dialogs.Dialog {
    private static final int NOTE_COLUMNS = 64;

    private final String title;
    private final int errorColour;

    @SuppressWarnings("NullAway.Init")
    private Label note;

    FormDialog(Shell parent, String title, int errorColour) {
        super(parent);
        this.title = title;
        this.errorColour = errorColour;
    }

    /** Lays the grid out, and fills it. */
    abstract void createFields(Composite grid);

    /** Makes the change, or gives the reason why not. */
    abstract Optional<String> apply();

    void hint(String text) {
        note.setForeground(null);
        note.setText(LegacyActionTools.escapeMnemonics(text));
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ScrolledComposite scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        Composite grid = new Composite(scroller, SWT.NONE);
        note = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(NOTE_COLUMNS), convertHeightInCharsToPixels(3))
                .applyTo(note);
        createFields(grid);
        int height = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.setMinHeight(height);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, Math.min(height, convertHeightInCharsToPixels(30)))
                .applyTo(scroller);
        return area;
    }

    @Override
    protected void okPressed() {
        apply().ifPresentOrElse(
                        reason -> {
                            hint(reason);
                            note.setForeground(DiagramViewer.colour(errorColour));
                        },
                        super::okPressed);
    }
}
