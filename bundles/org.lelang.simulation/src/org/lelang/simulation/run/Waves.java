package org.lelang.simulation.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.lelang.simulation.model.Track;

/**
 * The tracks of a run, in {@link Column}s of so many instants each. A column is found by running its instants again,
 * and kept; that can be done a little at a time. Asking in rising order is the cheap way.
 */
public final class Waves {
    /** More than the columns of a wide screen. */
    private static final int MOST_COLUMNS = 4096;

    private static final int MOST_SHEETS = 4;

    private record Sheet(List<Track> tracks, int span) {}

    private final History history;
    private final Player player;
    private final Map<Sheet, Map<Integer, Column>> sheets = leastUsedFirst();

    Waves(History history, Player player) {
        this.history = history;
        this.player = player;
    }

    /**
     * The columns from one number to another. Column n ends with instant n × span, or with the run.
     *
     * @param hasTime is asked before each instant that must be run; once it is false, columns are left as they are
     */
    public List<Column> read(List<Track> tracks, int span, int from, int to, BooleanSupplier hasTime) {
        Map<Integer, Column> kept = keep(sheets, new Sheet(tracks, span), MOST_SHEETS, Waves::leastUsedFirst);
        List<Column> columns = new ArrayList<>();
        for (int number = from; number <= to; number++) {
            int first = (number - 1) * span + 1;
            Column column = keep(kept, number, MOST_COLUMNS, () -> new Column(first, tracks.size()));
            int last = Math.min(number * span, history.length());
            while (column.last() < last && hasTime.getAsBoolean()) {
                player.moveTo(column.last() + 1);
                column.add(tracks, player.reaction());
            }
            columns.add(column);
        }
        return columns;
    }

    void forgetAfter(int instant) {
        sheets.values().forEach(columns -> columns.values().removeIf(column -> column.last() > instant));
        if (player.position() > instant) {
            player.moveTo(0);
        }
    }

    private static <K, V> Map<K, V> leastUsedFirst() {
        return new LinkedHashMap<>(16, 0.75f, true);
    }

    private static <K, V> V keep(Map<K, V> kept, K key, int most, Supplier<V> fresh) {
        V value = kept.computeIfAbsent(key, absent -> fresh.get());
        if (kept.size() > most) {
            kept.remove(kept.keySet().iterator().next());
        }
        return value;
    }
}
