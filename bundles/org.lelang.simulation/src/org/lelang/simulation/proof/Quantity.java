package org.lelang.simulation.proof;

import java.util.List;
import java.util.Optional;
import org.lelang.base.Location;
import org.lelang.circuit.value.ValueType;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Site;
import org.lelang.simulation.model.Watch;

/** Something that has a name in an instance of a program. Its numbers are points of the {@link Model}. */
sealed interface Quantity {
    /** The instances below the main one, then its own name, as in {@code Doors.Timer#2.n}. */
    String name();

    /** An input, an output or a local. */
    record OfSignal(String name, Watch watch, Location place, long initial) implements Quantity {}

    /**
     * A variable.
     *
     * @param writes each of its assignments as the point that says that it runs and that of its value, in their order
     * @param gauge absent if it never outlives an instant
     */
    record OfVariable(String name, ValueType type, Location place, List<int[]> writes, Optional<Gauge> gauge)
            implements Quantity {}

    /** A state of an automaton. */
    record OfState(String name, Site site) implements Quantity {}
}
