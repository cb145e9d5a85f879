package org.lelang.circuit.closed;

import java.util.BitSet;
import org.lelang.circuit.module.ModuleInterface;

/** Something that runs a program instant by instant. Signals are numbered as its interface lists them. */
public interface Reactor {
    ModuleInterface signals();

    /** Runs one instant on the inputs that are present, and gives the outputs that are. */
    BitSet react(BitSet inputs);

    /** Goes back to before the first instant. */
    void reset();
}
