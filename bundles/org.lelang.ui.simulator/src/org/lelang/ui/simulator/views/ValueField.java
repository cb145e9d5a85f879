package org.lelang.ui.simulator.views;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;
import org.lelang.compiler.trace.TraceValues;
import org.lelang.simulation.model.Watch;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulator;

/** The controls that choose the value of one input: a tick for a bool, else a field, and for a short range a slider. */
final class ValueField {
    /** Past this a pixel of the slider is too coarse to be of use. */
    private static final long WIDEST_SLIDER = 100_000;

    private static final int FIELD_WIDTH = 64;
    private static final int PAGES = 10;

    private final Simulator simulator;
    private final int input;
    private final ValueType type;
    private final List<LongConsumer> displays = new ArrayList<>();

    /** Whether the field holds what the user is typing, which no refresh may replace. */
    private boolean typing;

    private boolean showing;

    /** Fills three columns of the parent. */
    ValueField(Composite parent, Simulator simulator, Watch signal) {
        this.simulator = simulator;
        input = signal.index();
        type = signal.type().orElseThrow();
        Label name = new Label(parent, SWT.NONE);
        name.setText(signal.name());
        String hint = signal.name() + " takes " + TraceValues.describe(type);
        name.setToolTipText(hint);
        if (type.isBool()) {
            tick(parent).setToolTipText(hint);
            return;
        }
        boolean slides = type.isInteger() && type.low() < type.high() && type.high() - type.low() <= WIDEST_SLIDER;
        Text field = field(parent);
        field.setToolTipText(hint);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(slides ? 1 : 2, 1)
                .grab(!slides, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(field);
        if (slides) {
            slider(parent).setToolTipText(hint);
        }
    }

    /** What was being typed was for an instant that is no longer the next. */
    void endTyping() {
        typing = false;
    }

    /** Makes it neither give nor show a value any more. */
    void retire() {
        typing = false;
        displays.clear();
    }

    void refresh() {
        simulator.session().ifPresent(session -> {
            showing = true;
            displays.forEach(display -> display.accept(session.run().next().value(input)));
            showing = false;
        });
    }

    private Button tick(Composite parent) {
        Button tick = new Button(parent, SWT.CHECK);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(tick);
        tick.addListener(SWT.Selection, event -> give(Arithmetic.ofBool(tick.getSelection())));
        displays.add(value -> {
            tick.setSelection(value != 0);
            tick.setText(type.format(value));
        });
        return tick;
    }

    private Scale slider(Composite parent) {
        Scale slider = new Scale(parent, SWT.HORIZONTAL);
        slider.setMaximum((int) (type.high() - type.low()));
        slider.setPageIncrement(Math.max(1, slider.getMaximum() / PAGES));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        slider.addListener(SWT.Selection, event -> {
            typing = false;
            give(type.low() + slider.getSelection());
        });
        displays.add(value -> slider.setSelection((int) (value - type.low())));
        return slider;
    }

    /** While the run plays, half a number must not reach it, so the value then waits for Enter. */
    private Text field(Composite parent) {
        Text field = new Text(parent, SWT.BORDER | SWT.RIGHT);
        field.addListener(SWT.Modify, event -> {
            OptionalLong value = TraceValues.parse(field.getText().strip(), type);
            field.setForeground(value.isPresent() && type.contains(value.getAsLong()) ? null : Accents.FAULT);
            if (!showing) {
                typing = true;
                if (simulator.session().filter(Session::isPlaying).isEmpty()) {
                    value.ifPresent(this::give);
                }
            }
        });
        field.addListener(SWT.DefaultSelection, event -> {
            accept(field);
            field.selectAll();
        });
        field.addListener(SWT.FocusOut, event -> {
            if (typing && simulator.session().filter(Session::isPlaying).isPresent()) {
                accept(field);
            }
            typing = false;
            refresh();
        });
        displays.add(value -> {
            if (!typing && !field.getText().equals(type.format(value))) {
                field.setText(type.format(value));
            }
        });
        return field;
    }

    private void accept(Text field) {
        typing = false;
        TraceValues.parse(field.getText().strip(), type).ifPresentOrElse(this::give, this::refresh);
    }

    private void give(long value) {
        simulator.session().ifPresent(session -> session.choose(next -> next.give(input, value)));
    }
}
