package org.lelang.simulation.model;

import java.util.Optional;
import org.lelang.circuit.value.ValueType;

/**
 * A signal that can be watched.
 *
 * @param index its place among all of the model's: inputs first, then outputs, then locals
 * @param points its status in each of its incarnations
 * @param type absent if it is pure
 * @param values its value in each of its incarnations, and then the one that it keeps
 */
public record Watch(int index, Kind kind, String name, int[] points, Optional<ValueType> type, int[] values) {
    public enum Kind {
        INPUT,
        OUTPUT,
        LOCAL
    }
}
