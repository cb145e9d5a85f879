package org.lelang.ui.simulator.views;

import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Column;
import org.lelang.simulation.view.Axis;
import org.lelang.simulation.view.Brief;
import org.lelang.simulation.view.Row;

/** Draws what one row of the Timeline did. A column of several instants shows all the levels that they had. */
record TrackPainter(GC gc, Canvas canvas, TimelineGrid grid, TimelineData data) {
    private static final int MARGIN = 4;

    /** So many pixels that a label must leave free. */
    private static final int AIR = 6;

    void paint(Row row, int y) {
        int high = y + MARGIN;
        int low = y + TimelineGrid.lines(row) * grid.line() - MARGIN;
        if (row instanceof Row.OfState automaton) {
            states(automaton.track(), y);
        } else if (row instanceof Row.OfSignal line) {
            Color colour = line.signal().kind() == Watch.Kind.INPUT ? Accents.CURSOR : Accents.PRESENT;
            Optional<Track> value = TimelineGrid.plotted(row);
            Track status = row.tracks().get(0);
            shadePresence(status, Accents.tint(colour, value.isPresent() ? 16 : 30, canvas), high, low);
            value.ifPresentOrElse(track -> plot(track, colour, high, low), () -> levels(status, colour, high, low));
        } else {
            TimelineGrid.plotted(row).ifPresent(track -> plot(track, Accents.STORE, high, low));
        }
    }

    private void shadePresence(Track status, Color fill, int high, int low) {
        for (int from = data.first(), to; from <= data.last(); from = to) {
            to = data.endOfSame(status, from);
            boolean undecided = data.hasGap(status, from);
            if (undecided
                    || data.extent(status, from)
                            .filter(extent -> extent.high() == 1)
                            .isPresent()) {
                gc.setBackground(undecided ? Accents.CHANGE : fill);
                gc.fillRectangle(grid.x(from), high, grid.x(to) - grid.x(from), low - high);
            }
        }
    }

    private void levels(Track status, Color colour, int high, int low) {
        line(status, colour, value -> value == 0 ? low : high);
    }

    private void plot(Track track, Color colour, int high, int low) {
        Axis axis = Axis.around(
                track.type(),
                IntStream.rangeClosed(data.first(), data.last())
                        .mapToObj(column -> data.extent(track, column))
                        .flatMap(Optional::stream)
                        .flatMapToLong(extent -> LongStream.of(extent.low(), extent.high())));
        LongToIntFunction level = value -> low - (int) Math.round(axis.fraction(value) * (low - high));
        line(track, colour, level);
        gc.setForeground(Accents.FAINT);
        endLabel(axis.highLabel(), high - MARGIN + 1);
        endLabel(axis.lowLabel(), low + MARGIN - grid.line() + 2);
        gc.drawLine(grid.left() - MARGIN, high, grid.left() - 1, high);
        gc.drawLine(grid.left() - MARGIN, low, grid.left() - 1, low);
        gc.setForeground(canvas.getForeground());
        int height = gc.getFontMetrics().getHeight();
        for (int from = data.first(), to; from <= data.last(); from = to) {
            to = data.endOfSame(track, from);
            Column.Extent extent = data.extent(track, from).orElse(null);
            if (extent != null && extent.isOne()) {
                int at = level.applyAsInt(extent.low());
                label(
                        Brief.of(track.type().format(extent.low())),
                        from,
                        to,
                        at > (high + low) / 2 ? at - height : at + 1);
            }
        }
    }

    /** A line of steps, which breaks where there is no value. */
    private void line(Track track, Color colour, LongToIntFunction level) {
        gc.setForeground(colour);
        Column.Extent before = null;
        for (int from = data.first(), to; from <= data.last(); from = to) {
            to = data.endOfSame(track, from);
            Column.Extent extent = data.extent(track, from).orElse(null);
            if (extent != null) {
                int top = level.applyAsInt(extent.high());
                int bottom = level.applyAsInt(extent.low());
                int x = grid.x(from);
                if (top == bottom) {
                    gc.drawLine(x, top, grid.x(to), top);
                } else {
                    gc.setBackground(Accents.tint(colour, to - from > 2 ? 60 : 100, canvas));
                    gc.fillRectangle(x, top, grid.x(to) - x, bottom - top + 1);
                }
                if (before != null) {
                    int start = Math.min(bottom, level.applyAsInt(before.low()));
                    int end = Math.max(top, level.applyAsInt(before.high()));
                    if (start < end) {
                        gc.drawLine(x, start, x, end);
                    }
                }
            }
            before = extent;
        }
    }

    /** A box for each stay, and a darker band where a column holds several. */
    private void states(Track.OfState track, int y) {
        for (int from = data.first(), to; from <= data.last(); from = to) {
            to = data.endOfSame(track, from);
            Column.Extent extent = data.extent(track, from).orElse(null);
            if (extent != null) {
                int x = grid.x(from);
                gc.setBackground(Accents.tint(Accents.STORE, extent.isOne() ? 18 : 60, canvas));
                gc.fillRectangle(x, y + 1, grid.x(to) - x, grid.line() - 2);
                gc.setForeground(Accents.STORE);
                gc.drawLine(x, y + 1, x, y + grid.line() - 2);
                if (extent.isOne()) {
                    gc.setForeground(canvas.getForeground());
                    label(fitted(track.name(extent.low()), grid.x(to) - x - AIR), from, to, y + 2);
                }
            }
        }
    }

    private void endLabel(String text, int y) {
        gc.drawString(text, grid.left() - AIR - gc.stringExtent(text).x, y, true);
    }

    /** Writes it at the start of these columns, if it fits them. */
    private void label(String text, int from, int to, int y) {
        int room = grid.x(to) - grid.x(from) - AIR / 2;
        if (room > AIR && gc.stringExtent(text).x <= room) {
            gc.drawString(text, grid.x(from) + AIR / 2, y, true);
        }
    }

    /** A name, or as much of it as fits. */
    private String fitted(String name, int room) {
        String text = name;
        for (int kept = name.length() - 1; room > AIR && kept > 0 && gc.stringExtent(text).x > room; kept--) {
            text = name.substring(0, kept) + "…";
        }
        return text;
    }
}
