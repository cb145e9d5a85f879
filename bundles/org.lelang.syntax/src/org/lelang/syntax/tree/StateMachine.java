package org.lelang.syntax.tree;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;

/**
 * An automaton.
 *
 * @param initial if there is none, it starts in its first state
 */
public record StateMachine(Location location, List<State> states, List<Transition> initial) implements Behaviour {
    /**
     * A state.
     *
     * @param leaving its transitions, in the order of the text
     */
    public record State(
            Location location,
            Location nameLocation,
            String name,
            boolean isFinal,
            Optional<Stmt.Run> run,
            List<Effect> action,
            List<Transition> leaving)
            implements Construct {
        public List<Transition> leaving(TransitionKind kind) {
            return leaving.stream()
                    .filter(transition -> transition.kind() == kind)
                    .toList();
        }

        @Override
        public Origin origin() {
            return new Origin(Origin.Kind.STATE, name, location);
        }

        @Override
        public List<Construct> parts() {
            return Stream.<List<? extends Construct>>of(run.stream().toList(), action, leaving)
                    .<Construct>flatMap(List::stream)
                    .toList();
        }
    }

    /**
     * A transition.
     *
     * @param source the name of the state that it leaves; empty if it is initial
     * @param target the number of the state that it enters
     */
    public record Transition(
            Location location,
            TransitionKind kind,
            boolean isFinal,
            String source,
            Optional<Expr> count,
            Expr test,
            List<Effect> action,
            OptionalInt target)
            implements Construct {
        @Override
        public Origin origin() {
            return new Origin(Origin.Kind.TRANSITION, kind == TransitionKind.INITIAL ? "initial" : source, location);
        }

        @Override
        public List<Construct> parts() {
            return Stream.<Construct>concat(Stream.concat(count.stream(), Stream.of(test)), action.stream())
                    .toList();
        }
    }

    /** Each list of transitions that are tried together: the initial ones, and those of one state and kind. */
    public List<List<Transition>> rivals() {
        return Stream.concat(Stream.of(initial), states.stream().flatMap(state -> Stream.of(TransitionKind.values())
                        .map(state::leaving)))
                .filter(rivals -> !rivals.isEmpty())
                .toList();
    }

    @Override
    public <R> R match(Function<Stmt, R> statement, Function<StateMachine, R> automaton) {
        return automaton.apply(this);
    }

    @Override
    public Origin origin() {
        return new Origin(Origin.Kind.STATEMENT, "automaton", location);
    }

    @Override
    public List<Construct> parts() {
        return Stream.<Construct>concat(states.stream(), initial.stream()).toList();
    }
}
