package org.lelang.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Locale;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.Point;
import org.lelang.benchmarks.Families;
import org.lelang.benchmarks.Samples;
import org.lelang.ui.tests.Ui;

/**
 * Times the editor on an automaton of 200 states and 600 transitions with no geometry. Its name keeps it out of the
 * tests; docs/performance.md says how to run it.
 */
class DiagramBenchmark extends DiagramCase {
    private static final int STATES = 200;
    private static final int FRAMES = 60;

    @Test
    void openAndDrag() throws Exception {
        // Transitions join any two states: nothing is harder to lay out.
        file = write("Large.le", Families.automaton(STATES, STATES));
        awaitBuild();
        for (String round : List.of("first", "again")) {
            Ui.run(() -> Ui.page().closeAllEditors(false));
            report("open, " + round, time(() -> {
                open(file);
                Ui.run(this::paint);
            }));
        }
        Ui.run(() -> viewer.camera().reveal("s100"));
        drag("at 100%", "s100");
        Ui.run(viewer.camera()::fit);
        drag("all in view", "s50");
    }

    private void drag(String view, String state) throws Exception {
        Point from = at(state);
        double step = 2 / Ui.get(viewer.camera()::zoom);
        String before = text();
        hold(from, from.plus(5 * step, 0));
        double[] frames = new double[FRAMES];
        for (int i = 0; i < FRAMES; i++) {
            Point to = from.plus((5 + i) * step, i * step / 2);
            frames[i] = Ui.get(() -> time(() -> {
                mouse(SWT.MouseMove, to, 0, SWT.BUTTON1);
                paint();
            }));
        }
        report("drag " + view + ", median frame", Samples.median(frames));
        report("drag " + view + ", 95th percentile", Samples.percentile(frames, 95));
        report(
                "drop " + view,
                Ui.get(() -> time(() -> {
                    mouse(SWT.MouseUp, from.plus(FRAMES * step, 0), 1, SWT.BUTTON1);
                    paint();
                })));
        assertNotEquals(before, text());
    }

    /** GTK paints at its own frame rate, so the canvas is made to paint now, into an image. */
    private void paint() {
        viewer.flush();
        FigureCanvas canvas = (FigureCanvas) viewer.getControl();
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        GC gc = new GC(image);
        Event event = new Event();
        event.gc = gc;
        event.setBounds(image.getBounds());
        canvas.notifyListeners(SWT.Paint, event);
        gc.dispose();
        image.dispose();
    }

    private static double time(Ui.Action work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static void report(String what, double milliseconds) {
        System.out.printf(Locale.ROOT, "diagram: %-40s %8.1f ms%n", what, milliseconds);
    }
}
