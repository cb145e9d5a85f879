package org.lelang.circuit.module;

import java.nio.file.Path;
import org.lelang.base.Location;

/**
 * The piece of source that a wire or a register came from.
 *
 * @param name the signal, state or module that it names, or for another statement its keyword
 */
public record Origin(Kind kind, String name, int offset, int length, int line, int column) {
    /**
     * What stands at an origin. The wires of the first five kinds are exactly the ones that their comments give, and
     * for a signal with a value the word that goes with each.
     */
    public enum Kind {
        /** The declaration of an input; its port. */
        INPUT,
        /** The declaration of an output; its two ports. */
        OUTPUT,
        /** The declaration of a local; the status of one incarnation. */
        LOCAL,
        /** A signal in a test; the status as that test reads it. */
        TEST,
        /** A signal in an emit, a sustain or an action; true when that one emits it. */
        EMIT,
        MODULE,
        STATEMENT,
        RUN,
        STATE,
        TRANSITION,
        /** The declaration of a variable; its store. */
        VARIABLE,
        /** A value, a contract, an assignment, or a place where a fault may occur. */
        EXPRESSION
    }

    public Origin(Kind kind, String name, Location location) {
        this(kind, name, location.offset(), location.length(), location.line(), location.column());
    }

    public Location in(Path file) {
        return new Location(file, offset, length, line, column);
    }
}
