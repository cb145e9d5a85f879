package org.lelang.ui.diagram.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Socket;
import org.lelang.ui.diagram.document.Editable;
import org.lelang.ui.show.Looks;

/** Asks what each signal and parameter of a state's module is to be bound to. */
public final class BindingDialog extends FormDialog {
    private final Editable document;
    private final String key;
    private final List<Socket> sockets;
    private final Map<Socket, Combo> fields = new LinkedHashMap<>();

    /** Throws a {@link GestureRefusal} if there is nothing to bind. */
    public BindingDialog(Shell parent, Editable document, ChartState state, int errorColour) {
        super(parent, "Bind " + state.spec().module(), errorColour);
        this.document = document;
        key = state.key();
        Chart chart = document.scene().orElseThrow().chart();
        sockets = Socket.of(document.files(chart.text()), chart, state);
        if (sockets.isEmpty()) {
            throw new GestureRefusal(state.spec().module() + " has no signal and no parameter.");
        }
    }

    @Override
    void createFields(Composite grid) {
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 4).applyTo(grid);
        for (Socket socket : sockets) {
            Label icon = new Label(grid, SWT.NONE);
            icon.setImage(Looks.icon(socket.kind()));
            icon.setToolTipText(socket.kind().word());
            new Label(grid, SWT.NONE).setText(socket.declaration());
            Combo field = new Combo(grid, SWT.DROP_DOWN);
            field.setItems(socket.candidates().toArray(String[]::new));
            field.setText(socket.bound());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(180, SWT.DEFAULT)
                    .applyTo(field);
            Label fallback = new Label(grid, SWT.NONE);
            fallback.setText(socket.fallback().isEmpty() ? "unbound" : socket.fallback());
            fallback.setEnabled(socket.fallback().isEmpty());
            fallback.setVisible(socket.bound().isEmpty());
            field.addModifyListener(typed -> fallback.setVisible(field.getText().isBlank()));
            fields.put(socket, field);
        }
        hint("Pick a signal of this module, or type an expression for a parameter."
                + " An empty field gets what stands beside it.");
    }

    @Override
    public void create() {
        super.create();
        fields.keySet().stream()
                .filter(socket -> socket.bound().isEmpty() && socket.fallback().isEmpty())
                .findFirst()
                .map(fields::get)
                .ifPresent(Combo::setFocus);
    }

    @Override
    Optional<String> apply() {
        Map<String, String> actuals = new LinkedHashMap<>();
        fields.forEach((socket, field) -> actuals.put(socket.name(), field.getText()));
        try {
            document.perform(scene -> {
                if (scene.chart().element(key).orElse(null) instanceof ChartState state
                        && !state.spec().run().isEmpty()) {
                    return Socket.bind(scene.chart(), state, actuals);
                }
                throw new GestureRefusal("This is no longer in the text.");
            });
            return Optional.empty();
        } catch (GestureRefusal refusal) {
            return Optional.of(refusal.reason());
        }
    }
}
