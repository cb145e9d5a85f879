package org.lelang.simulation.model;

import org.lelang.circuit.module.Origin;
import org.lelang.circuit.value.ValueType;

/**
 * A variable or a count of one instance.
 *
 * @param index its place among all of the model's
 * @param name a count's is that of its statement or state and its line, as in {@code wait@12}
 * @param origin the declaration of a variable; the statement or the transition of a count
 * @param value the point that gives what it holds once the instant is over
 * @param alive it then exists if all the points of one of these hold
 */
public record Gauge(int index, Kind kind, String name, ValueType type, Origin origin, int value, int[][] alive) {
    public enum Kind {
        VARIABLE,
        /** It holds how many more times its test must hold, or its body run, and stays at 1. */
        COUNT
    }
}
