package org.lelang.syntax.tree;

import java.util.List;
import java.util.Locale;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;

/** A test. Brackets leave no node. */
public sealed interface Expr extends Construct {
    <R> R accept(Visitor<R> visitor);

    @Override
    default Origin origin() {
        return new Origin(Origin.Kind.STATEMENT, getClass().getSimpleName().toLowerCase(Locale.ROOT), location());
    }

    /** One case for each kind of expression. */
    interface Visitor<R> {
        R visit(Tick tick);

        R visit(Status status);

        R visit(Not not);

        R visit(And and);

        R visit(Or or);
    }

    /** Also stands for the test that a transition leaves out. */
    record Tick(Location location) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of();
        }
    }

    /** Whether a signal is present. */
    record Status(Location location, Signal signal) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Origin origin() {
            return new Origin(Origin.Kind.TEST, signal.name(), location);
        }

        @Override
        public List<Construct> parts() {
            return List.of();
        }
    }

    record Not(Location location, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> parts() {
            return List.of(operand);
        }
    }

    record And(Location location, List<Expr> operands) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> parts() {
            return operands;
        }
    }

    record Or(Location location, List<Expr> operands) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> parts() {
            return operands;
        }
    }
}
