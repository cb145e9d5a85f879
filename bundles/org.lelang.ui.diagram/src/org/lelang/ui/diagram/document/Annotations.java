package org.lelang.ui.diagram.document;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.DefaultMarkerAnnotationAccess;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Element;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.scene.Scene;
import org.lelang.base.SourceText;
import org.lelang.ui.live.Highlights;

/** The text's problems and breakpoints, and a simulation's highlights, on the states and transitions they are in. */
public final class Annotations {
    private static final Map<String, Mark> MARK_OF_TYPE = Map.of(
            "org.eclipse.ui.workbench.texteditor.error", Mark.ERROR,
            "org.eclipse.ui.workbench.texteditor.warning", Mark.WARNING,
            "org.eclipse.debug.core.breakpoint", Mark.BREAKPOINT);

    private final DiagramDocument document;
    private final Runnable changed;
    private final Display display = Display.getCurrent();
    private final DefaultMarkerAnnotationAccess types = new DefaultMarkerAnnotationAccess();
    private final AtomicBoolean due = new AtomicBoolean();
    private final IAnnotationModelListener modelListener = model -> updateSoon();
    private final Consumer<Path> highlightListener = file -> updateSoon();
    private Map<String, Set<Mark>> marks = new HashMap<>();
    private Map<String, Set<String>> messages = new HashMap<>();
    private @Nullable IAnnotationModel model;
    private boolean disposed;

    public Annotations(DiagramDocument document, Runnable changed) {
        this.document = document;
        this.changed = changed;
        document.addListener(touched -> update());
        Highlights.get().addListener(highlightListener);
    }

    public Set<Mark> marks(String key) {
        return marks.getOrDefault(key, Set.of());
    }

    /** The messages of an element's problems, one a line. */
    public String problems(String key) {
        return String.join("\n", messages.getOrDefault(key, Set.of()));
    }

    public void dispose() {
        disposed = true;
        Highlights.get().removeListener(highlightListener);
        watch(null);
    }

    private void updateSoon() {
        if (!due.getAndSet(true) && !display.isDisposed()) {
            display.asyncExec(() -> {
                due.set(false);
                if (!disposed) {
                    update();
                }
            });
        }
    }

    private void watch(@Nullable IAnnotationModel other) {
        if (model != other) {
            if (model != null) {
                model.removeAnnotationModelListener(modelListener);
            }
            model = other;
            if (other != null) {
                other.addAnnotationModelListener(modelListener);
            }
        }
    }

    private void update() {
        watch(document.text().viewer().getAnnotationModel());
        if (document.isStale()) {
            return;
        }
        Map<String, Set<Mark>> oldMarks = marks;
        Map<String, Set<String>> oldMessages = messages;
        marks = new HashMap<>();
        messages = new HashMap<>();
        document.currentScene().map(Scene::chart).ifPresent(chart -> {
            readAnnotations(chart);
            readHighlights(chart);
        });
        if (!marks.equals(oldMarks) || !messages.equals(oldMessages)) {
            changed.run();
        }
    }

    private void readAnnotations(Chart chart) {
        IAnnotationModel all = model;
        if (all != null) {
            all.getAnnotationIterator()
                    .forEachRemaining(annotation -> MARK_OF_TYPE.forEach((type, mark) -> {
                        Position place = all.getPosition(annotation);
                        if (place != null
                                && !annotation.isMarkedDeleted()
                                && types.isSubtype(annotation.getType(), type)) {
                            elementsAt(chart, place).forEach(element -> annotate(element, mark, annotation));
                        }
                    }));
        }
        chart.states().stream().filter(state -> !state.isDeclared()).forEach(state -> {
            mark(state, Mark.ERROR);
            messages.put(state.key(), Set.of("state " + state.key() + " is not declared; moving it declares it"));
        });
    }

    /** A breakpoint has no length: it marks the start of a line, and means what comes first on that. */
    private static Stream<Element> elementsAt(Chart chart, Position place) {
        if (place.length > 0) {
            return chart.elementsIn(place.offset, place.length).stream();
        }
        SourceText source = chart.file().source();
        return chart
                .elementsIn(
                        place.offset,
                        source.line(source.locate(place.offset, 0).line()).length())
                .stream()
                .limit(1);
    }

    private void annotate(Element element, Mark mark, Annotation annotation) {
        mark(element, mark);
        if (mark != Mark.BREAKPOINT && annotation.getText() != null) {
            messages.computeIfAbsent(element.key(), key -> new TreeSet<>()).add(annotation.getText());
        }
    }

    private void readHighlights(Chart chart) {
        Map<Integer, Element> byStart = new HashMap<>();
        // A state that is not declared may start where its transition does, and the transitions come later.
        chart.elements().forEach(element -> byStart.put(element.location().offset(), element));
        for (Highlights.Kind kind : Highlights.Kind.values()) {
            for (Highlights.Range range : Highlights.get().in(document.path(), kind, chart.text())) {
                Element element = byStart.get(range.offset());
                // A state that has reacted may have been left, and is then not active.
                if (element != null && !(kind == Highlights.Kind.RAN && element instanceof ChartState)) {
                    mark(element, kind == Highlights.Kind.UNCOVERED ? Mark.UNCOVERED : Mark.LIVE);
                }
            }
        }
    }

    private void mark(Element element, Mark mark) {
        marks.computeIfAbsent(element.key(), key -> EnumSet.noneOf(Mark.class)).add(mark);
    }
}
