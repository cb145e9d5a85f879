package org.lelang.syntax.tree;

import java.util.List;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;

/** A signal in an {@code emit}, a {@code sustain} or an action. */
public record Emission(Location location, Signal signal) implements Construct {
    @Override
    public Origin origin() {
        return new Origin(Origin.Kind.EMIT, signal.name(), location);
    }

    @Override
    public List<Construct> parts() {
        return List.of();
    }
}
