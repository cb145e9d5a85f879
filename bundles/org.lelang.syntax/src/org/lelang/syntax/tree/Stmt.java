package org.lelang.syntax.tree;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lelang.base.Location;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;

/** A statement. Braces leave no node. */
public sealed interface Stmt extends Behaviour {
    <R> R accept(Visitor<R> visitor);

    @Override
    default <R> R match(Function<Stmt, R> statement, Function<StateMachine, R> automaton) {
        return statement.apply(this);
    }

    /** LEC files hold these names, so a record's name is part of their format. */
    @Override
    default Origin origin() {
        return new Origin(Origin.Kind.STATEMENT, getClass().getSimpleName().toLowerCase(Locale.ROOT), location());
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
    }

    record Nothing(Location location) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of();
        }
    }

    record Pause(Location location) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of();
        }
    }

    record Halt(Location location) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of();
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

    record Wait(Location location, boolean isImmediate, Expr test) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of(test);
        }
    }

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

    record Abort(Location location, boolean isStrong, Stmt body, boolean isDelayed, Expr test) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Construct> parts() {
            return List.of(body, test);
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

    /** It has the caller's signal for each of the callee's, numbered as its interface numbers them. */
    record Run(Location location, ModuleInterface callee, List<Signal> actuals) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Origin origin() {
            return new Origin(Origin.Kind.RUN, callee.name(), location);
        }

        @Override
        public List<Construct> parts() {
            return List.of();
        }
    }
}
