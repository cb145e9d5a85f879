package org.lelang.ui.diagram.sirius.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.draw.Mark;
import org.lelang.base.Diagnostic;
import org.lelang.ui.diagram.document.ChartMarks;
import org.lelang.ui.live.Highlights;
import org.lelang.ui.show.Background;
import org.lelang.ui.workspace.OpenSources;

/** A diagram's problems, saved or not, and a simulation's highlights. They are no part of Sirius's models. */
final class LiveMarks {
    private static final long COMPILE_DELAY = 300;

    private final Path path;
    private final Supplier<Optional<Chart>> chart;
    private final Runnable changed;
    private final Display display;
    private final Background compile;
    private final Consumer<Path> highlightListener = file -> mark();
    private final IResourceChangeListener buildListener = event -> checkSoon();
    private Optional<Chart> checked = Optional.empty();
    private Map<String, List<Diagnostic>> problems = Map.of();
    private ChartMarks marks = new ChartMarks();
    private boolean disposed;

    /** The chart is absent while the text has a syntax error. */
    LiveMarks(Path path, Control control, Supplier<Optional<Chart>> chart, Runnable changed) {
        this.path = path;
        this.chart = chart;
        this.changed = changed;
        display = control.getDisplay();
        compile = new Background("Checking an automaton", control, COMPILE_DELAY);
        Highlights.get().addListener(highlightListener);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(buildListener, IResourceChangeEvent.POST_BUILD);
    }

    ChartMarks get() {
        return marks;
    }

    /** Until the new text is compiled, each element keeps the problems that it had. */
    void update() {
        if (!chart.get().equals(checked)) {
            check();
            mark();
        }
    }

    void dispose() {
        disposed = true;
        Highlights.get().removeListener(highlightListener);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(buildListener);
    }

    /** A module that is run may have changed. */
    private void checkSoon() {
        display.asyncExec(() -> {
            if (!disposed) {
                check();
            }
        });
    }

    private void check() {
        checked = chart.get();
        checked.ifPresent(now -> compile.start(progress -> OpenSources.problems(path, now.text(), progress), found -> {
            Map<String, List<Diagnostic>> byKey = new HashMap<>();
            for (Diagnostic problem : found) {
                now.elementsIn(problem.location().offset(), problem.location().length())
                        .forEach(element -> byKey.computeIfAbsent(element.key(), key -> new ArrayList<>())
                                .add(problem));
            }
            problems = byKey;
            mark();
        }));
    }

    private void mark() {
        if (disposed) {
            return;
        }
        ChartMarks next = new ChartMarks();
        chart.get().ifPresent(now -> {
            problems.forEach((key, all) -> all.forEach(
                    problem -> next.add(key, problem.isError() ? Mark.ERROR : Mark.WARNING, problem.message())));
            next.addOwn(now, path);
        });
        marks = next;
        changed.run();
    }
}
