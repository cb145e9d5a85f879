package org.lelang.syntax.tree;

import java.util.List;
import java.util.function.Consumer;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;

/**
 * An assignment, or a variable's initial value, written or not.
 *
 * @param value of the variable's kind, but not yet fitted to its type
 */
public record Assignment(Location location, Variable variable, Expr value) implements Effect {
    @Override
    public void match(Consumer<Emission> emission, Consumer<Assignment> assignment) {
        assignment.accept(this);
    }

    @Override
    public Origin origin() {
        return new Origin(Origin.Kind.EXPRESSION, "assignment", location);
    }

    @Override
    public List<Expr> parts() {
        return List.of(value);
    }
}
