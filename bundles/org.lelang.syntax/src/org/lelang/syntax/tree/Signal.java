package org.lelang.syntax.tree;

import java.util.List;
import java.util.Optional;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;

/**
 * A signal, at its declaration. Each element of an array is one, named as {@code Req[3]}.
 *
 * @param number tells it from every other signal of its module
 * @param valued absent if it is pure
 */
public record Signal(int number, Kind kind, String name, Location location, Optional<Valued> valued)
        implements Construct {
    /** Where it is declared. */
    public enum Kind {
        INPUT,
        OUTPUT,
        LOCAL
    }

    /** The type of a signal that has a value. */
    public ValueType type() {
        return valued.orElseThrow().type();
    }

    @Override
    public Origin origin() {
        return new Origin(
                switch (kind) {
                    case INPUT -> Origin.Kind.INPUT;
                    case OUTPUT -> Origin.Kind.OUTPUT;
                    case LOCAL -> Origin.Kind.LOCAL;
                },
                name,
                location);
    }

    @Override
    public List<Construct> parts() {
        return List.of();
    }
}
