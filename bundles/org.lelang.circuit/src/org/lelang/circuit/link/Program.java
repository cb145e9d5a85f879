package org.lelang.circuit.link;

import java.util.List;
import java.util.Optional;
import org.lelang.base.Location;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.CompiledModule.Store;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Netlist;

/**
 * A main module with all its callees linked in, before finalization: inputs may still be ⊥, and the equations may have
 * cycles. After wire 0 come the boot register, the inputs and the outputs, their values and the parameters, then the
 * placements, and last the wires that linking adds for suspension and {@code pre}.
 *
 * @param instances the main module first, callers before callees
 * @param placements in the order of their wires
 * @param registers the boot register first; a group's number is unique in the program, and its members are neighbours
 */
public record Program(
        Netlist netlist,
        Dates dates,
        List<Instance> instances,
        List<Placement> placements,
        List<Register> registers,
        List<Store> stores) {
    /** The only register that starts true. It is false from the second instant on. */
    public static final int BOOT = 1;

    /** From a signal's {@link #valueWire}, the distance to that of its last value. */
    public static final int LAST = 1;
    /** Likewise to the value given with an input, or to the bag of an output. */
    public static final int SOURCE = 2;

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

    /** The wire of {@code ?S}, for a signal of the interface that has a value. */
    public static int valueWire(ModuleInterface signals, int signal) {
        return signalWire(signals.signalCount()) + (SOURCE + 1) * signals.valuedBefore(signal);
    }

    /** Where a signal of the interface is declared. */
    public Location declaration(int signal) {
        ResolvedModule module = main().module();
        return module.locate(module.compiled().resume().origins()[Ports.status(signal)]);
    }

    /** The piece of source that a wire came from. */
    public Location locate(int wire) {
        int signal = interfaceSignalAt(wire);
        return signal >= 0
                ? declaration(signal)
                : placementOf(wire).map(placement -> placement.locate(wire)).orElse(main().site());
    }

    public int outputWire(int output) {
        return signalWire(signals().inputs().size() + output);
    }

    /** The copy that holds a wire; none for those that linking made. */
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
        return low < 0
                ? Optional.empty()
                : Optional.of(placements.get(low))
                        .filter(placement -> wire - placement.base()
                                < placement.part().netlist().size());
    }

    /** The signal whose status or value this wire is: one of the interface, or an incarnation of a local. */
    public Optional<String> signalAt(int wire) {
        int signal = interfaceSignalAt(wire);
        if (signal >= 0) {
            return Optional.of(signals().signal(signal));
        }
        return placementOf(wire)
                .map(placement -> placement.origin(wire))
                .filter(origin -> origin.kind() == Origin.Kind.LOCAL)
                .map(Origin::name);
    }

    /** The signal of the interface whose status or value a wire is, else a negative number. */
    private int interfaceSignalAt(int wire) {
        ModuleInterface signals = signals();
        int offset = wire - valueWire(signals, 0);
        if (offset < 0) {
            return wire - signalWire(0);
        }
        boolean isValue = wire < valueWire(signals, signals.signalCount()) && offset % (SOURCE + 1) == 0;
        return isValue ? signals.valuedSignal(offset / (SOURCE + 1)) : -1;
    }
}
