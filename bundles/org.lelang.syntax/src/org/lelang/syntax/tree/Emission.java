package org.lelang.syntax.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;

/**
 * A signal in an {@code emit}, a {@code sustain} or an action.
 *
 * @param value there if the signal has one; of its kind, but not yet fitted to its type
 */
public record Emission(Location location, Signal signal, Optional<Expr> value) implements Effect {
    @Override
    public void match(Consumer<Emission> emission, Consumer<Assignment> assignment) {
        emission.accept(this);
    }

    @Override
    public Origin origin() {
        return new Origin(Origin.Kind.EMIT, signal.name(), location);
    }

    @Override
    public List<Expr> parts() {
        return value.isEmpty() ? List.of() : List.of(value.get());
    }
}
