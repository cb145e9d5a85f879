package org.lelang.ui.diagram.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lelang.ide.refactor.Declarations;
import org.lelang.ide.refactor.Declarations.Declared;
import org.lelang.syntax.names.NameKind;

/** Asks for a new declaration, or for another kind and type of one that exists. */
final class DeclarationDialog extends FormDialog {
    /** Makes the change, or gives the reason why not. */
    interface Outcome {
        Optional<String> apply(NameKind kind, String name, String type);
    }

    private final Declared start;
    private final Outcome outcome;
    private final List<NameKind> kinds;

    @SuppressWarnings("NullAway.Init")
    private Combo kind;

    @SuppressWarnings("NullAway.Init")
    private Text name;

    @SuppressWarnings("NullAway.Init")
    private Text type;

    /** What it starts from has no name if it is new. */
    DeclarationDialog(Shell parent, Declared start, int errorColour, Outcome outcome) {
        super(parent, start.name().isEmpty() ? "Declare" : "Retype " + start.name(), errorColour);
        this.start = start;
        this.outcome = outcome;
        kinds = start.isInHeader() ? Declarations.KINDS : List.of(start.kind());
    }

    @Override
    void createFields(Composite grid) {
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(grid);
        new Label(grid, SWT.NONE).setText("&Kind:");
        kind = new Combo(grid, SWT.READ_ONLY);
        kind.setItems(kinds.stream().map(NameKind::word).toArray(String[]::new));
        kind.select(Math.max(0, kinds.indexOf(start.kind())));
        kind.addListener(SWT.Selection, event -> hint(Declarations.examples(chosen())));
        name = field(grid, "&Name:", start.name());
        name.setEnabled(start.name().isEmpty());
        type = field(grid, "&Type or value:", start.type());
        hint(Declarations.examples(chosen()));
    }

    @Override
    public void create() {
        super.create();
        (name.isEnabled() ? name : type).setFocus();
        type.selectAll();
    }

    @Override
    Optional<String> apply() {
        return outcome.apply(chosen(), name.getText().strip(), type.getText());
    }

    private NameKind chosen() {
        return kinds.get(kind.getSelectionIndex());
    }

    private static Text field(Composite grid, String label, String value) {
        new Label(grid, SWT.NONE).setText(label);
        Text field = new Text(grid, SWT.BORDER);
        field.setText(value);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }
}
