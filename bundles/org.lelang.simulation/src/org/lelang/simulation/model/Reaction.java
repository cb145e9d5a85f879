package org.lelang.simulation.model;

import org.lelang.circuit.netlist.Xi;

/** The status of each point of a {@link Model} in one instant. */
@FunctionalInterface
public interface Reaction {
    Xi at(int point);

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
}
