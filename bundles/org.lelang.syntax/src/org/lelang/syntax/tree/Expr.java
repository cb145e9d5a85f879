package org.lelang.syntax.tree;

import java.util.List;
import java.util.Locale;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/**
 * A well-typed expression. Brackets leave no node, and each constant part is one {@link Constant}. Nothing else is
 * simplified, since that would change what it depends on.
 */
public sealed interface Expr extends Construct {
    <R> R accept(Visitor<R> visitor);

    /** For an integer, a range that holds every value that it can have. */
    default ValueType type() {
        return ValueType.BOOL;
    }

    @Override
    default Origin origin() {
        return new Origin(Origin.Kind.EXPRESSION, getClass().getSimpleName().toLowerCase(Locale.ROOT), location());
    }

    @Override
    default List<? extends Construct> parts() {
        return List.of();
    }

    /** One case for each kind of expression. */
    interface Visitor<R> {
        R visit(Tick tick);

        R visit(Constant constant);

        R visit(Status status);

        R visit(Value value);

        R visit(PreStatus pre);

        R visit(PreValue pre);

        R visit(Read read);

        R visit(Param param);

        R visit(Not not);

        R visit(And and);

        R visit(Or or);

        R visit(Same same);

        R visit(Operation operation);
    }

    /** Also stands for the test that a transition leaves out. */
    record Tick(Location location) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Constant(Location location, ValueType type, long value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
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
    }

    /** {@code ?S}. */
    record Value(Location location, Signal signal) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public ValueType type() {
            return signal.type();
        }

        @Override
        public Origin origin() {
            return new Origin(Origin.Kind.TEST, signal.name(), location);
        }
    }

    /** {@code pre(S)}. */
    record PreStatus(Location location, Signal signal) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code pre(?S)}. */
    record PreValue(Location location, Signal signal) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public ValueType type() {
            return signal.type();
        }
    }

    /** A use of a variable. */
    record Read(Location location, Variable variable) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public ValueType type() {
            return variable.type();
        }
    }

    /** A use of a parameter, numbered as the module's interface numbers them. */
    record Param(Location location, int number, ValueType type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Not(Location location, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return List.of(operand);
        }
    }

    /** An operand can fault only if all before it hold. */
    record And(Location location, List<Expr> operands) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return operands;
        }
    }

    /** An operand can fault only if none before it holds. */
    record Or(Location location, List<Expr> operands) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return operands;
        }
    }

    /** {@code =} between bools. Their {@code <>} is a {@link Not} around it. */
    record Same(Location location, Expr left, Expr right) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return List.of(left, right);
        }
    }

    /** An operator or a function, on operands that are all integers or all reals. It faults at {@code symbol}. */
    record Operation(Location location, Location symbol, Operator operator, List<Expr> operands, ValueType type)
            implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public boolean isOnReals() {
            return operands.get(0).type().isReal();
        }

        @Override
        public List<? extends Construct> parts() {
            return operands;
        }
    }
}
