package org.lelang.circuit.module;

import org.lelang.circuit.netlist.Literal;

/**
 * The use of one part of a callee by a part of its caller. All numbers are the caller's.
 *
 * @param run an index into the module's runs
 * @param set a literal
 * @param reset a literal
 * @param rtl the wire that the callee's RTL drives
 * @param active the wire that the callee's ACTIVE drives
 * @param statuses for each signal of the callee, the wire that gives its status
 * @param emissions for each output of the callee, the wire that its emission joins
 */
public record Call(int run, Phase phase, int set, int reset, int rtl, int active, int[] statuses, int[] emissions) {
    /** The caller's literal for a port of the callee that {@link Ports#isDriven}. */
    public int argument(int port) {
        return switch (port) {
            case Ports.SET -> set;
            case Ports.RESET -> reset;
            default -> Literal.of(statuses[port - Ports.status(0)]);
        };
    }
}
