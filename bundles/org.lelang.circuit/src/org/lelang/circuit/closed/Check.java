package org.lelang.circuit.closed;

import java.util.Optional;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.value.Incident;

/**
 * A literal that is true in the instants where a fault occurs or a contract is broken. One place may have several. A
 * fault that is ruled out has none, but a contract always has its own, be it the constant false.
 *
 * @param instance the one whose text has the place, if the circuit came from a program
 */
public record Check(Incident incident, int literal, Optional<Instance> instance) {
    public Check at(int newLiteral) {
        return new Check(incident, newLiteral, instance);
    }
}
