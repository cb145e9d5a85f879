package org.lelang.simulation.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Incident;

/** The status or the value of each point of a {@link Model} in one instant. */
@FunctionalInterface
public interface Reaction {
    Xi at(int point);

    /** The value at a point that is a word, unless that is undecided. */
    default OptionalLong word(int point) {
        return OptionalLong.empty();
    }

    /** The faults and broken contracts. There are none in an instant that is not settled. */
    default List<Incident> incidents() {
        return List.of();
    }

    default boolean holds(int point) {
        return at(point) == Xi.PRESENT;
    }

    /** A local that has two incarnations in an instant is present if either is. */
    default Xi of(Watch signal) {
        return any(signal.points());
    }

    default Xi any(int[] points) {
        Xi status = Xi.ABSENT;
        for (int point : points) {
            status = status.or(at(point));
        }
        return status;
    }

    /** {@code ?S}, unless it is pure or undecided. Of a local's incarnations, the latest that is present counts. */
    default OptionalLong valueOf(Watch signal) {
        if (signal.type().isEmpty()) {
            return OptionalLong.empty();
        }
        for (int i = signal.points().length - 1; i >= 0; i--) {
            if (at(signal.points()[i]) != Xi.ABSENT) {
                return word(signal.values()[i]);
            }
        }
        return word(signal.values()[signal.points().length]);
    }

    /** What it holds once the instant is over, unless control has left its statement or that is undecided. */
    default OptionalLong valueOf(Gauge gauge) {
        for (int[] points : gauge.alive()) {
            if (Arrays.stream(points).allMatch(this::holds)) {
                return word(gauge.value());
            }
        }
        return OptionalLong.empty();
    }
}
