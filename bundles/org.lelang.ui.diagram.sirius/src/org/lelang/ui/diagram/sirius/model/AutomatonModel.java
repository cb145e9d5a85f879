package org.lelang.ui.diagram.sirius.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.Draft;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.scene.Scene;

/** One automaton of a source, as its object in the model. Whatever changes it must run in Sirius's transaction. */
public record AutomatonModel(SourceResource source, EObject object) {
    /** The automaton that an object is, or is part of. */
    public static Optional<AutomatonModel> of(@Nullable EObject any) {
        if (any == null || any.eContainer() == null) {
            return Optional.empty();
        }
        EObject automaton = any.eContainer().eContainer() == null ? any : any.eContainer();
        return SourceResource.of(any).map(source -> new AutomatonModel(source, automaton));
    }

    public String name() {
        return Mirror.key(object);
    }

    /** After a syntax error, that of the last text that had none. */
    public Optional<Chart> chart() {
        return source.chart(name());
    }

    public Optional<Scene> scene() {
        return source.scene(name());
    }

    /** What a state's or a transition's object stands for. */
    public Optional<Element> element(EObject part) {
        return chart().filter(chart -> part.eContainer() == object).flatMap(chart -> chart.element(Mirror.key(part)));
    }

    /** Why the diagram cannot be edited, if so. */
    public Optional<String> problem() {
        return source.syntaxError()
                .map(error -> "Line " + error.location().line() + ": " + error.message()
                        + "\nThe diagram is read-only until the syntax error in the text is mended.")
                .or(() -> chart().isPresent()
                        ? Optional.empty()
                        : Optional.of("The text has no automaton " + name() + " now."));
    }

    /** Makes a gesture, or throws its {@link GestureRefusal}. */
    public Change perform(Function<Scene, Change> gesture) {
        return apply(prepare(gesture));
    }

    /** Has ELK lay everything out afresh. */
    public Change arrange() {
        return apply(new Gestures(editableScene()).arrange());
    }

    /** Deletes a state or a transition. Its object goes first, or a parallel transition's would go in its place. */
    public void delete(EObject part) {
        element(part).ifPresent(element -> {
            Change change = prepare(
                    scene -> new Draft(scene.chart()).delete(List.of(element)).commit());
            EcoreUtil.remove(part);
            apply(change);
        });
    }

    /**
     * Answers changes that did not come from a gesture, as those of Sirius's Semantic tab: a label is edited in the
     * text, and anything else is refused.
     */
    public void adoptChanges() {
        List<Element> elements =
                chart().stream().flatMap(chart -> chart.elements().stream()).toList();
        List<EObject> parts = object.eContents();
        boolean whole = parts.stream()
                        .map(Mirror::key)
                        .toList()
                        .equals(elements.stream().map(Element::key).toList())
                && (source.syntaxError().isPresent() || source.text().equals(Features.text(source.root(), "drawn")));
        if (!whole) {
            throw new GestureRefusal("This follows from the text. Change it there, or in the diagram.");
        }
        Map<String, String> labels = new LinkedHashMap<>();
        for (int i = 0; i < elements.size(); i++) {
            String label = Features.text(parts.get(i), "label");
            if (!label.equals(elements.get(i).label())) {
                labels.put(elements.get(i).key(), label);
            }
        }
        labels.forEach((key, label) -> perform(scene -> new Gestures(scene)
                .relabel(
                        scene.chart().element(key).orElseThrow(() -> new GestureRefusal("Edit one label at a time.")),
                        label)));
    }

    /** Works a gesture out, or throws its {@link GestureRefusal}. Nothing changes yet. */
    public Change prepare(Function<Scene, Change> gesture) {
        Scene scene = editableScene();
        return source.draughtsman(name()).steady(scene, gesture.apply(scene));
    }

    private Scene editableScene() {
        problem().ifPresent(reason -> {
            throw new GestureRefusal(reason);
        });
        source.host()
                .orElseThrow(() -> new GestureRefusal("Open the automaton's diagram to change it."))
                .requireWritable();
        return scene().orElseThrow();
    }

    public Change apply(Change change) {
        if (change.edits().isEmpty()) {
            source.setText(source.text());
        } else {
            source.setText(change.chart().file());
        }
        return change;
    }
}
