package org.lelang.backends.output;

import org.lelang.base.Location;
import org.lelang.circuit.closed.Circuit;

/**
 * A module to generate code for.
 *
 * @param site where to report that the module is past a limit of the target
 * @param driver whether C and Java also get a program that behaves like {@code le run}
 * @param branchFree whether C must run the same instructions in every instant
 */
public record Job(Circuit circuit, Location site, boolean driver, boolean branchFree) {
    /** The module's name in LE, which its files have too. */
    public String name() {
        return circuit.signals().name();
    }
}
