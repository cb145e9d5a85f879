package org.lelang.ui.simulator.views;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Column;
import org.lelang.simulation.run.OutputsGiven;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Row;

/** Draws the columns and the rows that are in view, and no others, so its work does not grow with the run. */
final class TimelinePainter {
    static final int INDENT = 8;

    /** Half the width of the mark of a fault. */
    static final int MARK = 6;

    private final GC gc;
    private final Canvas canvas;
    private final TimelineGrid grid;
    private final TimelineGrid.Zoom zoom;
    private final TimelineData data;
    private final Simulation run;
    private final Rectangle area;

    TimelinePainter(GC gc, Canvas canvas, TimelineGrid grid, TimelineData data, Simulation run) {
        this.gc = gc;
        this.canvas = canvas;
        this.grid = grid;
        this.data = data;
        this.run = run;
        zoom = grid.zoom();
        area = canvas.getClientArea();
    }

    /** Takes the rows in view, and the width that their names leave to the scales. */
    void paint(List<Row> rows, int scaleWidth) {
        shade(zoom.columnOf(run.position()) + 1, data.last(), Accents.FAINT, 9);
        run.findings().change().ifPresent(found -> shade(found.instant(), Accents.CHANGE, 35));
        run.findings().mismatch().ifPresent(found -> shade(found.instant(), Accents.FAULT, 22));
        if (grid.top() > grid.line()) {
            faults();
        }
        ruler();
        TrackPainter tracks = new TrackPainter(gc, canvas, grid, data);
        int y = grid.top();
        for (Row row : rows) {
            int height = TimelineGrid.lines(row) * grid.line();
            gc.setClipping(0, y, grid.left() - 2 - (height > grid.line() ? scaleWidth : 0), height);
            gc.setForeground(row.tracks().isEmpty() ? Accents.FAINT : canvas.getForeground());
            gc.drawString(row.label(), 4 + row.depth() * INDENT, y + 1 + (height - grid.line()) / 2, true);
            gc.setClipping(area);
            tracks.paint(row, y);
            if (row instanceof Row.OfSignal line && line.signal().kind() == Watch.Kind.OUTPUT) {
                expected(line.signal(), y + 3, y + height - 5);
            }
            y += height;
        }
        gc.setForeground(Accents.FAINT);
        gc.drawLine(grid.left() - 1, 0, grid.left() - 1, area.height);
        cursor();
    }

    private void shade(int instant, Color accent, int percent) {
        shade(zoom.columnOf(instant), zoom.columnOf(instant), accent, percent);
    }

    private void shade(int from, int to, Color accent, int percent) {
        int start = Math.max(from, data.first());
        int end = Math.min(to, data.last());
        if (start <= end) {
            gc.setBackground(Accents.tint(accent, percent, canvas));
            gc.fillRectangle(grid.x(start), 0, grid.x(end + 1) - grid.x(start), area.height);
        }
    }

    /** A fault is a red triangle, and a broken contract an orange diamond. */
    private void faults() {
        gc.setForeground(Accents.FAINT);
        gc.drawString("Faults", 4, grid.line() + 1, true);
        gc.setClipping(grid.left(), 0, area.width, area.height);
        int y = (grid.line() + grid.top()) / 2;
        for (int column = data.first(); column <= data.last(); column++) {
            int x = grid.x(column) + zoom.width() / 2;
            data.trouble(column).ifPresent(trouble -> {
                boolean contracts = trouble.incidents().stream()
                        .allMatch(incident -> incident.kind().isContract());
                gc.setBackground(contracts ? Accents.CHANGE : Accents.FAULT);
                gc.fillPolygon(
                        contracts
                                ? new int[] {x - MARK, y, x, y - MARK, x + MARK, y, x, y + MARK}
                                : new int[] {x - MARK, y + MARK, x, y - MARK, x + MARK, y + MARK});
            });
        }
        gc.setClipping(area);
    }

    /** Numbers every instant, or every 2nd, 5th, 10th and so on, as they fit. */
    private void ruler() {
        String widest = Integer.toString(data.last() * zoom.span());
        long room = (gc.stringExtent(widest).x + 2L * widest.length() + (zoom.span() > 1 ? 20 : 0)) * zoom.span();
        int every = IntStream.iterate(1, power -> power * 10)
                .flatMap(power -> IntStream.of(power, 2 * power, 5 * power))
                .filter(spacing -> (long) spacing * zoom.width() >= room)
                .findFirst()
                .orElseThrow();
        for (int column = grid.firstColumn(); column <= data.last(); column++) {
            int x = grid.x(column);
            int end = Math.min(column * zoom.span(), run.length());
            int instants = column == 0 ? 1 : end - (column - 1) * zoom.span();
            int number = column == 0 ? 0 : run.number(end);
            if (number % every < instants) {
                gc.setForeground(Accents.tint(Accents.FAINT, 22, canvas));
                gc.drawLine(x, grid.top(), x, area.height);
                String text = Integer.toString(number - number % every);
                gc.setForeground(zoom.span() == 1 && column == run.position() ? Accents.CURSOR : Accents.FAINT);
                int width = gc.stringExtent(text).x;
                int centred = x + (zoom.width() - width) / 2;
                gc.drawString(text, Math.max(grid.left(), Math.min(centred, area.width - width)), 1, true);
            }
            if (number < end && number <= instants) {
                gc.setBackground(canvas.getForeground());
                gc.fillRectangle(x - 1, 0, 2, area.height);
            }
        }
    }

    /** Where an output is not as the trace expects, draws a bar: high if it should be present, else low. */
    private void expected(Watch output, int high, int low) {
        if (zoom.span() > 1 || run.findings().mismatch().isEmpty()) {
            return;
        }
        gc.setBackground(Accents.FAULT);
        for (int instant = data.first(); instant <= data.last(); instant++) {
            OutputsGiven wanted = run.findings().expected(instant).orElse(null);
            OptionalLong present = only(new Track.OfStatus(output), instant);
            if (wanted != null && present.isPresent()) {
                OptionalLong value =
                        output.type().isPresent() ? only(new Track.OfValue(output), instant) : OptionalLong.empty();
                if (!wanted.agrees(output, Xi.of(present.getAsLong() == 1), value)) {
                    gc.fillRectangle(grid.x(instant), wanted.status(output).val() ? high : low, zoom.width(), 3);
                }
            }
        }
    }

    private OptionalLong only(Track track, int instant) {
        return data.extent(track, instant).stream()
                .mapToLong(Column.Extent::low)
                .findAny();
    }

    private void cursor() {
        int column = zoom.columnOf(run.position());
        if (column >= grid.firstColumn() && column <= data.last()) {
            gc.setForeground(Accents.CURSOR);
            gc.setLineWidth(2);
            gc.drawRectangle(grid.x(column), 1, zoom.width(), area.height - 2);
        }
    }
}
