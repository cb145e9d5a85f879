package org.lelang.circuit.module;

import org.lelang.circuit.netlist.Literal;

/**
 * The use of one part of a callee by a part of its caller. All numbers are the caller's.
 *
 * @param run an index into the module's runs
 * @param set a literal
 * @param reset a literal
 * @param hold a literal that keeps the callee's registers as they are. It implies that {@code set} is false.
 * @param rtl the wire that the callee's RTL drives
 * @param active the wire that the callee's ACTIVE drives
 * @param statuses for each signal of the callee, the wire that gives its status
 * @param emissions for each output of the callee, the wire that its emission joins
 * @param values for each of the callee's ports that takes a value, the wire that gives it
 * @param bags for each output of the callee with a value, the bag that its emissions join
 */
public record Call(
        int run,
        Phase phase,
        int set,
        int reset,
        int hold,
        int rtl,
        int active,
        int[] statuses,
        int[] emissions,
        int[] values,
        int[] bags) {
    /** The caller's literal for a port of the callee that {@link Ports#isDriven}. */
    public int argument(int port) {
        int signal = port - Ports.status(0);
        return switch (port) {
            case Ports.SET -> set;
            case Ports.RESET -> reset;
            default ->
                Literal.of(
                        signal < statuses.length
                                ? statuses[signal]
                                : values[signal - statuses.length - emissions.length]);
        };
    }
}
