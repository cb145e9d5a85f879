package org.lelang.circuit.module;

import java.util.List;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Netlist;

/**
 * The sorted equations of one {@link Phase} of a module. Its first wires are the {@link Ports}.
 *
 * @param origins for each wire, an index into the module's origins
 * @param loads what the starting part stores in the registers, which belong to the resuming part
 */
public record Part(
        Netlist netlist,
        Dates dates,
        int[] origins,
        List<Call> calls,
        List<Load> loads,
        List<Probe> probes,
        PartData data) {
    /** A literal that sets a register for the next instant. */
    public record Load(int register, int literal) {}

    /**
     * A literal that is true when a statement starts, a state reacts or a transition is taken. A statement has one for
     * each of its incarnations, and none if it can never start.
     */
    public record Probe(int origin, int literal) {}

    public Part {
        calls = List.copyOf(calls);
        loads = List.copyOf(loads);
        probes = List.copyOf(probes);
    }
}
