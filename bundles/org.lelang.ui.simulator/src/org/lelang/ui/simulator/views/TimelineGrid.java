package org.lelang.ui.simulator.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.view.Row;

/**
 * Where the instants and the rows of the Timeline are. Column 0 is the start, before the first instant.
 *
 * @param left the width of the names
 * @param line the height of a line of text. The ruler takes one, and so does the strip of faults if there is one.
 * @param top where the rows begin
 */
record TimelineGrid(int left, Zoom zoom, int line, int top, int firstColumn) {
    /** So many pixels a column, and so many instants. */
    record Zoom(int width, int span) {
        static final Zoom USUAL = new Zoom(22, 1);

        /** From far to near. */
        static final List<Zoom> ALL = Stream.concat(
                        IntStream.iterate(1 << 16, span -> span > 1, span -> span / 2)
                                .mapToObj(span -> new Zoom(2, span)),
                        IntStream.of(2, 4, 8, 14, 22, 32, 48).mapToObj(width -> new Zoom(width, 1)))
                .toList();

        int columnOf(int instant) {
            return (instant + span - 1) / span;
        }
    }

    /** A row that plots a number takes two lines. */
    static int lines(Row row) {
        return plotted(row).isPresent() ? 2 : 1;
    }

    static Optional<Track> plotted(Row row) {
        return row.tracks().stream()
                .filter(track -> track instanceof Track.OfValue || track instanceof Track.OfGauge)
                .findAny();
    }

    int x(int column) {
        return left + (column - firstColumn) * zoom.width();
    }

    int columnAt(int x) {
        return firstColumn + Math.floorDiv(x - left, zoom.width());
    }

    /** The first of its column. */
    int instantAt(int x) {
        return Math.max(0, (columnAt(x) - 1) * zoom.span() + 1);
    }
}
