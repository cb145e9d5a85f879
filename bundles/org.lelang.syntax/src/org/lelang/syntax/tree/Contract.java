package org.lelang.syntax.tree;

import java.util.List;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.value.Fault;

/**
 * An {@code Assume} or a {@code Guarantee}.
 *
 * @param kind what it is when the test does not hold
 */
public record Contract(Location location, Fault kind, Expr test) implements Construct {
    @Override
    public Origin origin() {
        return new Origin(Origin.Kind.EXPRESSION, kind.spelling(), location);
    }

    @Override
    public List<Expr> parts() {
        return List.of(test);
    }
}
