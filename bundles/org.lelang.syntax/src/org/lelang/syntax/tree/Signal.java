package org.lelang.syntax.tree;

import java.util.List;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;

/**
 * A signal, at its declaration.
 *
 * @param number tells it from every other signal of its module
 */
public record Signal(int number, Kind kind, String name, Location location) implements Construct {
    /** Where it is declared. */
    public enum Kind {
        INPUT,
        OUTPUT,
        LOCAL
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
