package org.lelang.simulation.model;

/**
 * A signal that can be watched.
 *
 * @param index its place among all of the model's: inputs first, then outputs, then locals
 * @param points its status in each of its incarnations
 */
public record Watch(int index, Kind kind, String name, int[] points) {
    public enum Kind {
        INPUT,
        OUTPUT,
        LOCAL
    }
}
