package org.lelang.simulation.run;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Incident;
import org.lelang.circuit.value.Operator;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Track;

/** What some tracks did in a stretch of consecutive instants, as far as that has been read. */
public final class Column {
    /** The least and the greatest value of a track. */
    public record Extent(long low, long high) {
        public boolean isOne() {
            return low == high;
        }
    }

    /** The faults and broken contracts of an instant. */
    public record Trouble(int instant, List<Incident> incidents) {}

    private final long[] lows;
    private final long[] highs;
    private final BitSet valued = new BitSet(0);
    private final BitSet gaps = new BitSet(0);
    private int last;
    private Optional<Trouble> trouble = Optional.empty();

    Column(int first, int tracks) {

        last = first - 1;
        lows = new long[tracks];
        highs = new long[tracks];
    }

    /** The last instant that was read, or the one before the stretch. */
    public int last() {
        return last;
    }

    /** Takes the track's number among those that were asked for. Nothing, if it had a value in no instant. */
    public Optional<Extent> extent(int track) {
        return valued.get(track) ? Optional.of(new Extent(lows[track], highs[track])) : Optional.empty();
    }

    /** Whether it had no value in some instant. */
    public boolean hasGap(int track) {
        return gaps.get(track);
    }

    /** That of the first instant that has any. */
    public Optional<Trouble> trouble() {
        return trouble;
    }

    /** Takes in the next instant. */
    void add(List<Track> tracks, Reaction reaction) {
        last++;
        for (int i = 0; i < lows.length; i++) {
            OptionalLong value = tracks.get(i).read(reaction);
            if (value.isEmpty()) {
                gaps.set(i);
            } else if (!valued.get(i)) {
                valued.set(i);
                lows[i] = value.getAsLong();
                highs[i] = lows[i];
            } else if (value.getAsLong() != lows[i] && value.getAsLong() != highs[i]) {
                boolean real = tracks.get(i).type().isReal();
                lows[i] = Arithmetic.apply(Operator.MIN, real, lows[i], value.getAsLong());
                highs[i] = Arithmetic.apply(Operator.MAX, real, highs[i], value.getAsLong());
            }
        }
        if (trouble.isEmpty()) {
            List<Incident> incidents = reaction.incidents();
            trouble = incidents.isEmpty() ? trouble : Optional.of(new Trouble(last, incidents));
        }
    }
}
