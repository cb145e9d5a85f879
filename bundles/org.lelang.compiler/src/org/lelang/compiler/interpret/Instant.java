package org.lelang.compiler.interpret;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.lelang.base.Location;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;

/**
 * What the passes over the current instant have met. A signal that they have not touched is ⊥ and has no emitter so
 * far. Assignments and incidents are those of the latest pass; in the last one all is known.
 */
final class Instant {
    private final Set<Broadcast> touched = new LinkedHashSet<>();
    private final List<Cell> assigned = new ArrayList<>();
    private final List<Incident> incidents = new ArrayList<>();

    void begin() {
        touched.forEach(Broadcast::forget);
        touched.clear();
        beginPass();
    }

    void beginPass() {
        assigned.forEach(Cell::undo);
        assigned.clear();
        incidents.clear();
    }

    void touch(Broadcast signal) {
        touched.add(signal);
    }

    void assign(Cell cell, OptionalLong value) {
        cell.set(value);
        assigned.add(cell);
    }

    void report(Fault kind, Location place) {
        incidents.add(new Incident(kind, place));
    }

    /** Ends a pass over the program, and says whether it settled a status or a value. */
    boolean learn() {
        boolean learnt = false;
        for (Broadcast signal : touched) {
            learnt |= signal.conclude();
        }
        return learnt;
    }

    List<String> unsettled() {
        return touched.stream()
                .filter(signal -> !signal.isSettled())
                .map(Broadcast::name)
                .toList();
    }

    void keepAssignments() {
        assigned.forEach(Cell::keep);
    }

    List<Incident> incidents() {
        return Incident.inOrder(incidents);
    }
}
