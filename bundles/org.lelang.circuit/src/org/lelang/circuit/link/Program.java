package org.lelang.circuit.link;

import java.util.List;
import java.util.Optional;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Netlist;

/**
 * A main module with all its callees linked in, before finalization: inputs may still be ⊥, and the equations may have
 * cycles. After wire 0 come the boot register, the inputs and the outputs, then the placements.
 *
 * @param instances the main module first, callers before callees
 * @param placements in the order of their wires
 * @param registers the boot register first; a group's number is unique in the program, and its members are neighbours
 */
public record Program(
        Netlist netlist, Dates dates, List<Instance> instances, List<Placement> placements, List<Register> registers) {
    /** The only register that starts true. It is false from the second instant on. */
    public static final int BOOT = 1;

    public Instance main() {
        return instances.get(0);
    }

    public ModuleInterface signals() {
        return main().module().compiled().signals();
    }

    /** The wire of a signal of the interface, numbered inputs first. */
    public static int signalWire(int signal) {
        return BOOT + 1 + signal;
    }

    public int outputWire(int output) {
        return signalWire(signals().inputs().size() + output);
    }

    /** The copy that holds a wire; none for the boot register and the interface. */
    public Optional<Placement> placementOf(int wire) {
        int low = -1;
        int high = placements.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >> 1;
            if (placements.get(middle).base() <= wire) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low < 0 ? Optional.empty() : Optional.of(placements.get(low));
    }

    /** The signal whose status this wire is: one of the interface, or an incarnation of a local. */
    public Optional<String> signalAt(int wire) {
        if (wire >= signalWire(0) && wire < signalWire(signals().signalCount())) {
            return Optional.of(signals().signal(wire - signalWire(0)));
        }
        return placementOf(wire)
                .map(placement -> placement.origin(wire))
                .filter(origin -> origin.kind() == Origin.Kind.LOCAL)
                .map(Origin::name);
    }
}
