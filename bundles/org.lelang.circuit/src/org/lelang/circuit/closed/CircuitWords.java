package org.lelang.circuit.closed;

import java.util.List;
import org.lelang.base.Location;

/**
 * What a {@link Circuit} has beyond bits.
 *
 * @param outputValues for each output the literal of its value, and false if it has none
 * @param inputPlaces the declaration of each input, or nothing if they are not known
 */
record CircuitWords(
        List<WordGate> gates,
        List<WordRegister> registers,
        int[] outputValues,
        List<Check> checks,
        List<Location> inputPlaces) {}
