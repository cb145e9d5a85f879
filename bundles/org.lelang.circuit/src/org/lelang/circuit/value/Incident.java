package org.lelang.circuit.value;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.lelang.base.Location;

/**
 * A fault or a broken contract.
 *
 * @param place the operator, emission, assignment or contract; for a conflict, a join or an input, the declaration
 */
public record Incident(Fault kind, Location place) {
    private static final Comparator<Incident> BY_PLACE = Comparator.comparing(
                    (Incident incident) -> incident.place().file())
            .thenComparingInt(incident -> incident.place().offset())
            .thenComparingInt(incident -> incident.place().length())
            .thenComparing(Incident::kind);

    /** Each once, by file, place and kind: the order in which an instant's incidents are given. */
    public static List<Incident> inOrder(Collection<Incident> incidents) {
        return incidents.isEmpty()
                ? List.of()
                : incidents.stream().distinct().sorted(BY_PLACE).toList();
    }
}
