package org.lelang.syntax.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lelang.base.Location;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;

/**
 * A statement. Braces leave no node; {@code if} is a {@link Present}; {@code every} and {@code parallel} are written
 * out. No node stands at two places of a tree.
 */
public sealed interface Stmt extends Behaviour {
    <R> R accept(Visitor<R> visitor);

    @Override
    default <R> R match(Function<Stmt, R> statement, Function<StateMachine, R> automaton) {
        return statement.apply(this);
    }

    @Override
    default Origin origin() {
        return new Origin(Origin.Kind.STATEMENT, StatementForm.name(getClass()), location());
    }

    @Override
    default List<? extends Construct> parts() {
        return List.of();
    }

    /** One case for each kind of statement. */
    interface Visitor<R> {
        R visit(Nothing nothing);

        R visit(Pause pause);

        R visit(Halt halt);

        R visit(Emit emit);

        R visit(Sustain sustain);

        R visit(Wait wait);

        R visit(Present present);

        R visit(Sequence sequence);

        R visit(Parallel parallel);

        R visit(Loop loop);

        R visit(Abort abort);

        R visit(Local local);

        R visit(Run run);

        R visit(Assign assign);

        R visit(Var var);

        R visit(Repeat repeat);

        R visit(Suspend suspend);

        R visit(Trap trap);

        R visit(Exit exit);
    }

    record Nothing(Location location) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Pause(Location location) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Halt(Location location) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Emit(Location location, Emission emission) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of(emission);
        }
    }

    record Sustain(Location location, Emission emission) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of(emission);
        }
    }

    record Wait(Location location, boolean isImmediate, Optional<Expr> count, Expr test) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return count.isEmpty() ? List.of(test) : List.of(count.get(), test);
        }
    }

    /** A branch that a constant test rules out is a {@link Nothing}. */
    record Present(Location location, Expr test, Stmt then, Optional<Stmt> otherwise) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return otherwise.isEmpty() ? List.of(test, then) : List.of(test, then, otherwise.get());
        }
    }

    record Sequence(Location location, List<Stmt> steps) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Stmt> parts() {
            return steps;
        }
    }

    record Parallel(Location location, List<Stmt> branches) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Stmt> parts() {
            return branches;
        }
    }

    record Loop(Location location, Location keyword, Stmt body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of(body);
        }
    }

    record Abort(Location location, boolean isStrong, Stmt body, boolean isDelayed, Optional<Expr> count, Expr test)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return count.isEmpty() ? List.of(body, test) : List.of(body, count.get(), test);
        }
    }

    record Local(Location location, List<Signal> signals, Stmt body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return Stream.<Construct>concat(signals.stream(), Stream.of(body)).toList();
        }
    }

    /**
     * A run, with its lists numbered as the callee's interface numbers them.
     *
     * @param actuals the caller's signal for each of the callee's; none where that is {@code tick}
     * @param settings the value of each parameter, of its kind but not yet fitted; it overflows at its own location
     */
    record Run(Location location, ModuleInterface callee, List<Optional<Signal>> actuals, List<Expr> settings)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Origin origin() {
            return new Origin(Origin.Kind.RUN, callee.name(), location);
        }

        @Override
        public List<Expr> parts() {
            return settings;
        }
    }

    record Assign(Location location, Assignment assignment) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return List.of(assignment);
        }
    }

    /** Each of its variables is declared by the assignment of its initial value. */
    record Var(Location location, List<Assignment> variables, Stmt body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return Stream.<Construct>concat(variables.stream(), Stream.of(body)).toList();
        }
    }

    record Repeat(Location location, Location keyword, Expr count, Stmt body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return List.of(count, body);
        }
    }

    record Suspend(Location location, Stmt body, boolean isDelayed, Expr test) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return List.of(body, test);
        }
    }

    /** Its depth is the number of traps around it in its module. */
    record Trap(Location location, String name, int depth, Stmt body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<? extends Construct> parts() {
            return List.of(body);
        }
    }

    /** It leaves the trap around it that has this depth. */
    record Exit(Location location, String name, int depth) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
