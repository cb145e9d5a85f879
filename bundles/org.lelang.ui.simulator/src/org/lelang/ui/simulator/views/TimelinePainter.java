package org.lelang.ui.simulator.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.run.Waves;
import org.lelang.simulation.view.Row;

/** Draws the instants and the rows that are in view, and no others, so its work does not grow with the run. */
final class TimelinePainter {
    static final int INDENT = 8;

    private static final int WAVE_MARGIN = 4;

    /** Where the instants and the rows are. The ruler is one row high. */
    record Grid(int left, int columnWidth, int rowHeight, int firstInstant, int firstRow) {
        int x(int instant) {
            return left + (instant - firstInstant) * columnWidth;
        }

        int y(int row) {
            return (row - firstRow + 1) * rowHeight;
        }

        int instantAt(int x) {
            return firstInstant + Math.floorDiv(x - left, columnWidth);
        }
    }

    private final GC gc;
    private final Canvas canvas;
    private final Grid grid;
    private final Simulation run;
    private final Rectangle area;
    private final int first;
    private final int last;
    private final List<Waves.Sample> samples;

    TimelinePainter(GC gc, Canvas canvas, Grid grid, Simulation run) {
        this.gc = gc;
        this.canvas = canvas;
        this.grid = grid;
        this.run = run;
        area = canvas.getClientArea();
        first = Math.max(1, grid.firstInstant());
        last = Math.min(run.length(), grid.instantAt(area.width));
        samples = IntStream.rangeClosed(first, last).mapToObj(run.waves()::at).toList();
    }

    void paint(List<Row> rows) {
        shade(run.position() + 1, last, Accents.FAINT, 9);
        run.findings().change().ifPresent(found -> shade(found.instant(), found.instant(), Accents.CHANGE, 35));
        run.findings().mismatch().ifPresent(found -> shade(found.instant(), found.instant(), Accents.FAULT, 22));
        ruler();
        for (int index = grid.firstRow(); index < rows.size() && grid.y(index) < area.height; index++) {
            row(rows.get(index), grid.y(index));
        }
        gc.setForeground(Accents.FAINT);
        gc.drawLine(grid.left() - 1, 0, grid.left() - 1, area.height);
        cursor();
    }

    private void shade(int from, int to, Color accent, int percent) {
        int start = Math.max(from, first);
        int end = Math.min(to, last);
        if (start <= end) {
            gc.setBackground(Accents.tint(accent, percent, canvas));
            gc.fillRectangle(grid.x(start), 0, grid.x(end + 1) - grid.x(start), area.height);
        }
    }

    /** Numbers every instant, or every 2nd, 5th, 10th and so on, as they fit. */
    private void ruler() {
        String widest = Integer.toString(last);
        int room = gc.stringExtent(widest).x + 2 * widest.length();
        int every = IntStream.of(1, 2, 5, 10, 20, 50)
                .filter(spacing -> spacing * grid.columnWidth() >= room)
                .findFirst()
                .orElse(100);
        for (int instant = grid.firstInstant(); instant <= last; instant++) {
            int x = grid.x(instant);
            int number = instant == 0 ? 0 : run.number(instant);
            if (number % every == 0) {
                gc.setForeground(Accents.tint(Accents.FAINT, 22, canvas));
                gc.drawLine(x, grid.rowHeight(), x, area.height);
                String text = Integer.toString(number);
                gc.setForeground(instant == run.position() ? Accents.CURSOR : Accents.FAINT);
                int width = gc.stringExtent(text).x;
                int centred = x + (grid.columnWidth() - width) / 2;
                gc.drawString(text, Math.max(grid.left(), Math.min(centred, area.width - width)), 1, true);
            }
            if (run.isAfterReset(instant)) {
                gc.setBackground(canvas.getForeground());
                gc.fillRectangle(x - 1, 0, 2, area.height);
            }
        }
    }

    private void row(Row row, int y) {
        gc.setClipping(0, y, grid.left() - 2, grid.rowHeight());
        gc.setForeground(row instanceof Row.OfSignal ? canvas.getForeground() : Accents.FAINT);
        gc.drawString(row.label(), 4 + row.depth() * INDENT, y + 1, true);
        gc.setClipping(area);
        if (row instanceof Row.OfSignal line) {
            wave(line.signal(), y + WAVE_MARGIN, y + grid.rowHeight() - WAVE_MARGIN);
        }
    }

    private void wave(Watch signal, int high, int low) {
        Color colour = signal.kind() == Watch.Kind.INPUT ? Accents.CURSOR : Accents.PRESENT;
        Color fill = Accents.tint(colour, 30, canvas);
        IntList outline = new IntList();
        for (int from = first, to; from <= last; from = to) {
            Xi status = status(signal, from);
            to = from + 1;
            while (to <= last && status(signal, to) == status) {
                to++;
            }
            if (status != Xi.ABSENT) {
                gc.setBackground(status.def() ? fill : Accents.CHANGE);
                gc.fillRectangle(grid.x(from), high, grid.x(to) - grid.x(from), low - high);
            }
            int level = status.def() ? status.val() ? high : low : (high + low) / 2;
            IntStream.of(grid.x(from), level, grid.x(to), level).forEach(outline::add);
        }
        gc.setForeground(colour);
        gc.drawPolyline(outline.toArray());
        if (signal.kind() == Watch.Kind.OUTPUT && run.findings().mismatch().isPresent()) {
            expected(signal, high, low);
        }
    }

    /** Draws the level that the trace expects, where the program gives the other. */
    private void expected(Watch signal, int high, int low) {
        gc.setBackground(Accents.FAULT);
        for (int instant = first; instant <= last; instant++) {
            Optional<Xi> wanted = run.findings().expected(instant).map(names -> Xi.of(names.contains(signal.name())));
            if (wanted.isPresent() && wanted.get() != status(signal, instant)) {
                gc.fillRectangle(grid.x(instant), (wanted.get().val() ? high : low) - 1, grid.columnWidth(), 3);
            }
        }
    }

    private void cursor() {
        if (run.position() >= grid.firstInstant() && run.position() <= last) {
            gc.setForeground(Accents.CURSOR);
            gc.setLineWidth(2);
            gc.drawRectangle(grid.x(run.position()), 1, grid.columnWidth(), area.height - 2);
        }
    }

    private Xi status(Watch signal, int instant) {
        return samples.get(instant - first).of(signal);
    }
}
