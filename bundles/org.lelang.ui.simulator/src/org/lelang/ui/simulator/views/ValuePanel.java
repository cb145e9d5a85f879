package org.lelang.ui.simulator.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.view.Row;
import org.lelang.ui.simulator.session.Simulator;

/** The fields of the inputs that have a value, and that the filter lets through. With none, it takes no room. */
final class ValuePanel {
    private static final int MOST_FIELDS = 32;
    private static final int MOST_HEIGHT = 160;

    private final Simulator simulator;
    private final RowCache rows = new RowCache(false);
    private final ScrolledComposite scrolled;
    private final GridData place;
    private final List<ValueField> fields = new ArrayList<>();
    private List<Watch> inputs = List.of();
    private int position;

    ValuePanel(Composite parent, Simulator simulator, GridData place) {
        this.simulator = simulator;
        this.place = place;
        scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.setShowFocusedControl(true);
        scrolled.setLayoutData(place);
        scrolled.setVisible(false);
        place.exclude = true;
    }

    void refresh() {
        if (rows.update(simulator)) {
            List<Watch> wanted = rows.rows().stream()
                    .flatMap(row -> row instanceof Row.OfSignal line ? Stream.of(line.signal()) : Stream.empty())
                    .filter(signal ->
                            signal.kind() == Watch.Kind.INPUT && signal.type().isPresent())
                    .toList();
            if (!wanted.equals(inputs)) {
                inputs = wanted;
                rebuild();
            }
        }
        simulator.session().ifPresent(session -> {
            if (position != session.run().position() && !session.isPlaying()) {
                fields.forEach(ValueField::endTyping);
            }
            position = session.run().position();
        });
        fields.forEach(ValueField::refresh);
    }

    private void rebuild() {
        // A field that loses the focus must not give its text to an input of another program.
        fields.forEach(ValueField::retire);
        fields.clear();
        Stream.of(scrolled.getChildren()).forEach(Control::dispose);
        Composite content = new Composite(scrolled, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 2).applyTo(content);
        inputs.stream().limit(MOST_FIELDS).forEach(input -> fields.add(new ValueField(content, simulator, input)));
        if (inputs.size() > MOST_FIELDS) {
            Label more = new Label(content, SWT.NONE);
            more.setText("Filter to reach the other " + (inputs.size() - MOST_FIELDS) + ".");
            GridDataFactory.fillDefaults().span(3, 1).applyTo(more);
        }
        int height = content.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        scrolled.setContent(content);
        scrolled.setMinHeight(height);
        scrolled.setVisible(!inputs.isEmpty());
        place.exclude = inputs.isEmpty();
        place.heightHint = Math.min(height, MOST_HEIGHT);
        scrolled.getParent().layout(true, true);
    }
}
