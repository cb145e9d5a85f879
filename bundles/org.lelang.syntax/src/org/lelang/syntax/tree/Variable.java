package org.lelang.syntax.tree;

import java.util.List;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.value.ValueType;

/**
 * A variable, at its declaration.
 *
 * @param number tells it from every other variable of its module
 */
public record Variable(int number, String name, ValueType type, Location location) implements Construct {
    @Override
    public Origin origin() {
        return new Origin(Origin.Kind.VARIABLE, name, location);
    }

    @Override
    public List<Construct> parts() {
        return List.of();
    }
}
