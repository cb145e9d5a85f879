package org.lelang.ui.diagram.page;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lelang.automata.chart.Element;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.ElementProperty;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.document.Editable;

/** A form for the selected state or transition. */
public final class PropertyForm {
    private final Editable document;
    private final Supplier<List<String>> selection;
    private final Consumer<List<String>> select;
    private final IntSupplier errorColour;
    private final ScrolledComposite scroller;
    private final Composite form;
    private final Map<String, Control> fields = new LinkedHashMap<>();
    private final Map<String, String> shown = new HashMap<>();
    private String key = "";

    @SuppressWarnings("NullAway.Init")
    private Label note;

    /** Takes ways to get and to set the keys of what is selected. */
    public PropertyForm(
            Composite parent,
            Editable document,
            Supplier<List<String>> selection,
            Consumer<List<String>> select,
            IntSupplier errorColour) {
        this.document = document;
        this.selection = selection;
        this.select = select;
        this.errorColour = errorColour;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 4).applyTo(form);
        scroller.setContent(form);
        build(List.of());
        update();
    }

    Control control() {
        return scroller;
    }

    /** Not at once, since the change may come from a field that the update disposes. */
    public void updateSoon() {
        Display.getCurrent().asyncExec(() -> {
            if (!form.isDisposed()) {
                update();
            }
        });
    }

    private void update() {
        List<Element> selected = document.scene().stream()
                .flatMap(scene -> selection.get().stream().flatMap(each -> scene.chart().element(each).stream()))
                .toList();
        List<ElementProperty> properties =
                selected.size() == 1 ? ElementProperty.of(document.scene().orElseThrow(), selected.get(0)) : List.of();
        String next = selected.size() == 1 ? selected.get(0).key() : "";
        if (!next.equals(key)) {
            shown.clear();
        }
        key = next;
        if (!properties.stream().map(ElementProperty::name).toList().equals(List.copyOf(fields.keySet()))) {
            build(properties);
        }
        for (ElementProperty property : properties) {
            Control field = Objects.requireNonNull(fields.get(property.name()));
            field.setEnabled(!document.isBroken());
            // What the user has typed stays until the value itself changes.
            boolean changed = !property.value().equals(shown.put(property.name(), property.value()));
            if (field instanceof Combo combo) {
                String[] choices = property.choices().toArray(String[]::new);
                if (!Arrays.equals(choices, combo.getItems())) {
                    combo.setItems(choices);
                }
                combo.select(combo.indexOf(property.value()));
            } else if (changed && field instanceof Text text) {
                text.setText(property.value());
                text.setSelection(text.getCharCount());
                note.setText("");
            }
        }
    }

    private void build(List<ElementProperty> properties) {
        fields.clear();
        shown.clear();
        Stream.of(form.getChildren()).forEach(Control::dispose);
        for (ElementProperty property : properties) {
            new Label(form, SWT.NONE).setText(property.name() + ":");
            Control field = property.choices().isEmpty() ? text(property) : combo(property);
            field.setData(property.name());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(80, SWT.DEFAULT)
                    .applyTo(field);
            fields.put(property.name(), field);
        }
        note = new Label(form, SWT.NONE);
        note.setText(properties.isEmpty() ? "Select one state or transition." : "");
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(note);
        scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        form.layout();
    }

    private Text text(ElementProperty property) {
        Text text = new Text(form, SWT.BORDER);
        Optional<ContentProposalAdapter> completion =
                property.lead().map(lead -> Completions.install(text, document, () -> key, lead));
        org.eclipse.swt.widgets.Listener apply = event -> {
            if (completion.filter(ContentProposalAdapter::isProposalPopupOpen).isEmpty()) {
                set(property.name(), text.getText());
            }
        };
        text.addListener(SWT.DefaultSelection, apply);
        text.addListener(SWT.FocusOut, apply);
        return text;
    }

    private Combo combo(ElementProperty property) {
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.addListener(SWT.Selection, event -> {
            set(property.name(), combo.getText());
            updateSoon();
        });
        return combo;
    }

    private void set(String name, String value) {
        if (value.equals(shown.getOrDefault(name, value))) {
            return;
        }
        boolean stillSelected = selection.get().equals(List.of(key));
        try {
            Change change = document.perform(scene -> scene.chart().element(key).stream()
                    .flatMap(element -> ElementProperty.of(scene, element).stream())
                    .filter(property -> property.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new GestureRefusal("This is no longer in the text."))
                    .set()
                    .apply(value));
            change.touched().stream()
                    .findFirst()
                    .filter(first -> stillSelected)
                    .map(List::of)
                    .ifPresent(select);
            note.setText("");
        } catch (GestureRefusal refusal) {
            note.setForeground(DiagramViewer.colour(errorColour.getAsInt()));
            note.setText(LegacyActionTools.escapeMnemonics(name + ": " + refusal.reason()));
        }
    }
}
