package org.lelang.ui.diagram.document;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.DefaultMarkerAnnotationAccess;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;
import org.lelang.automata.draw.Lighting;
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
    private final Runnable instanceListener = this::updateSoon;
    private ChartMarks marks = new ChartMarks();
    private Lighting lighting = Lighting.NONE;
    private @Nullable IAnnotationModel model;
    private boolean disposed;

    public Annotations(DiagramDocument document, Runnable changed) {
        this.document = document;
        this.changed = changed;
        document.addListener(touched -> update());
        Highlights.get().addListener(highlightListener);
        Highlights.get().addInstanceListener(instanceListener);
    }

    /** For all of the picture but the module's own automaton. */
    public Lighting lighting() {
        return lighting;
    }

    public Set<Mark> marks(String key) {
        return marks.marks(key);
    }

    /** The messages of an element's problems, one a line. */
    public String problems(String key) {
        return marks.problems(key);
    }

    public void dispose() {
        disposed = true;
        Highlights.get().removeListener(highlightListener);
        Highlights.get().removeInstanceListener(instanceListener);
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
        ChartMarks old = marks;
        marks = new ChartMarks();
        document.currentScene().map(Scene::chart).ifPresent(chart -> {
            readAnnotations(chart);
            marks.addOwn(chart, document.path());
        });
        lighting = document.isBroken() ? Lighting.NONE : new InstanceLights(document.path(), document.module());
        if (!marks.equals(old) || document.picture().isNested()) {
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
                            elementsAt(chart, place)
                                    .forEach(element -> marks.add(
                                            element.key(),
                                            mark,
                                            mark == Mark.BREAKPOINT ? null : annotation.getText()));
                        }
                    }));
        }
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
}
