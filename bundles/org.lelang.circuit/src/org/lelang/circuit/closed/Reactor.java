package org.lelang.circuit.closed;

import java.util.BitSet;
import java.util.List;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.Incident;

/**
 * Something that runs a program instant by instant. Inputs and outputs are each numbered from 0, as its interface lists
 * them. The defaults are those of a program with no value and no contract.
 */
public interface Reactor {
    ModuleInterface signals();

    /**
     * Sets the value that an input has whenever it is present, from the next instant until it is set again or {@link
     * #reset}. At first that is its initial value. One outside its type is fitted: an overflow at its declaration.
     */
    default void setInputValue(int input, long value) {
        throw new IllegalArgumentException(signals().inputs().get(input) + " has no value");
    }

    /** Runs one instant on the inputs that are present, and gives the outputs that are. */
    BitSet react(BitSet inputs);

    /** {@code ?S} in the last instant, present or not. */
    default long outputValue(int output) {
        throw new IllegalArgumentException(signals().outputs().get(output) + " has no value");
    }

    /** The faults and broken contracts of the last instant, {@link Incident#inOrder}. */
    default List<Incident> incidents() {
        return List.of();
    }

    /** Goes back to before the first instant. */
    void reset();
}
