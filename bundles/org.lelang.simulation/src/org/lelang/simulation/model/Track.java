package org.lelang.simulation.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.ValueType;

/** Something of a program that has a value in each instant, or in some instants none. */
public sealed interface Track {
    OptionalLong read(Reaction reaction);

    ValueType type();

    /** A signal's status, and then its value if it has one. */
    static List<Track> of(Watch signal) {
        return signal.type().isEmpty()
                ? List.of(new OfStatus(signal))
                : List.of(new OfStatus(signal), new OfValue(signal));
    }

    /** Whether a signal is present; none while it is ⊥. */
    record OfStatus(Watch signal) implements Track {
        private static final OptionalLong PRESENT = OptionalLong.of(1);
        private static final OptionalLong ABSENT = OptionalLong.of(0);

        @Override
        public OptionalLong read(Reaction reaction) {
            Xi status = reaction.of(signal);
            return !status.def() ? OptionalLong.empty() : status.val() ? PRESENT : ABSENT;
        }

        @Override
        public ValueType type() {
            return ValueType.BOOL;
        }
    }

    /** {@code ?S}. */
    record OfValue(Watch signal) implements Track {
        @Override
        public OptionalLong read(Reaction reaction) {
            return reaction.valueOf(signal);
        }

        @Override
        public ValueType type() {
            return signal.type().orElseThrow();
        }
    }

    record OfGauge(Gauge gauge) implements Track {
        @Override
        public OptionalLong read(Reaction reaction) {
            return reaction.valueOf(gauge);
        }

        @Override
        public ValueType type() {
            return gauge.type();
        }
    }

    /** The number, among an automaton's states, of the one in which it rests. */
    record OfState(Scope scope, List<Site> states) implements Track {
        /** Nothing, if the instance is no automaton. */
        public static Optional<OfState> in(Scope scope) {
            List<Site> states = scope.sites().stream().filter(Site::isState).toList();
            return states.isEmpty() ? Optional.empty() : Optional.of(new OfState(scope, states));
        }

        @Override
        public OptionalLong read(Reaction reaction) {
            for (int state = 0; state < states.size(); state++) {
                if (states.get(state).rests(reaction)) {
                    return OptionalLong.of(state);
                }
            }
            return OptionalLong.empty();
        }

        @Override
        public ValueType type() {
            return ValueType.range(0, states.size() - 1);
        }

        public String name(long state) {
            return states.get((int) state).origin().name();
        }
    }
}
