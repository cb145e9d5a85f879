package org.lelang.circuit.link;

import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.Phase;

/** A copy of one part of an instance, whose wires are numbered from {@code base} in the linked program. */
public record Placement(Instance instance, Phase phase, int base) {
    public Part part() {
        return instance.module().compiled().part(phase);
    }

    /** The origin of a wire of the program that lies in this copy. */
    public Origin origin(int programWire) {
        return instance.module().compiled().origins().get(part().origins()[programWire - base]);
    }

    public Location locate(int programWire) {
        return origin(programWire).in(instance.module().source());
    }
}
