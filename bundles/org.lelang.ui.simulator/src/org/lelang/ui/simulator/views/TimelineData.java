package org.lelang.ui.simulator.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.run.Column;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Row;

/** The columns of the Timeline that are in view, as far as they could be read within one frame. */
final class TimelineData {
    private static final long FRAME_NANOS = 20_000_000L;

    /** Rows are read by the page, so that scrolling among a few does not run the instants again. */
    private static final int PAGE = 64;

    private final int first;
    private final List<Column> columns;
    private final Map<Track, Integer> numbers = new HashMap<>();
    private final boolean isWhole;

    /** Takes the numbers of the first row in view and of the one after the last. */
    TimelineData(Simulation run, TimelineGrid grid, int width, List<Row> rows, int fromRow, int toRow) {
        List<Track> tracks =
                rows.subList(fromRow / PAGE * PAGE, Math.min(rows.size(), (toRow / PAGE + 1) * PAGE)).stream()
                        .flatMap(row -> row.tracks().stream())
                        .toList();
        tracks.forEach(track -> numbers.put(track, numbers.size()));
        int span = grid.zoom().span();
        first = Math.max(1, grid.firstColumn());
        int last = Math.min(grid.zoom().columnOf(run.length()), grid.columnAt(width));
        long start = System.nanoTime();
        columns = run.waves().read(tracks, span, first, last, () -> System.nanoTime() - start < FRAME_NANOS);
        isWhole = IntStream.rangeClosed(first, last)
                .allMatch(number -> column(number).last() == Math.min(number * span, run.length()));
    }

    boolean isWhole() {
        return isWhole;
    }

    int first() {
        return first;
    }

    int last() {
        return first + columns.size() - 1;
    }

    Optional<Column.Extent> extent(Track track, int column) {
        return column(column).extent(number(track));
    }

    boolean hasGap(Track track, int column) {
        return column(column).hasGap(number(track));
    }

    /** Nothing for a column that is not in view. */
    Optional<Column.Trouble> trouble(int column) {
        return column < first || column > last()
                ? Optional.empty()
                : column(column).trouble();
    }

    /** The column after the last one, from this one on, in which a track does the same. */
    int endOfSame(Track track, int from) {
        int to = from + 1;
        while (to <= last()
                && extent(track, to).equals(extent(track, from))
                && hasGap(track, to) == hasGap(track, from)) {
            to++;
        }
        return to;
    }

    private int number(Track track) {
        return Objects.requireNonNull(numbers.get(track));
    }

    private Column column(int number) {
        return columns.get(number - first);
    }
}
