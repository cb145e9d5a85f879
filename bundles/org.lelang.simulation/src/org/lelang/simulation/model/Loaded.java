package org.lelang.simulation.model;

import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.compiler.build.Linked;

/** A program as a file gives it: linked modules, or for BLIF a bare circuit. */
public sealed interface Loaded {
    static Loaded of(Linked linked) {
        return new Modules(linked);
    }

    static Loaded of(Circuit circuit) {
        return new Bare(circuit);
    }

    /** Throws a {@link DiagnosticException} if the program is past a limit. */
    Model model();

    /** The circuit that back ends get. Throws a {@link DiagnosticException} if the program is past a limit. */
    Circuit circuit();

    record Modules(Linked linked) implements Loaded {
        @Override
        public Model model() {
            return new Model(linked);
        }

        @Override
        public Circuit circuit() {
            return linked.circuit(StateEncoding.BINARY);
        }
    }

    /** A program with an observer beside it, whose outputs follow its own. The observer must fit it. */
    record Observed(Linked program, Linked observer) implements Loaded {
        @Override
        public Model model() {
            return new Model(SideBySide.of(program.module(), observer.module()));
        }

        @Override
        public Circuit circuit() {
            return model().circuit();
        }
    }

    record Bare(Circuit circuit) implements Loaded {
        @Override
        public Model model() {
            return new Model(circuit);
        }
    }
}
