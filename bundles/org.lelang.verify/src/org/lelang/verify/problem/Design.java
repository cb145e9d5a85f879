package org.lelang.verify.problem;

import java.util.Arrays;
import java.util.Optional;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.netlist.Literal;

/**
 * A closed circuit, with the program that it came from if one did.
 *
 * @param literalOfWire for each wire of that program, its literal in the circuit
 */
public record Design(Circuit circuit, Optional<Program> program, int[] literalOfWire) {
    public static Design of(Circuit circuit) {
        return new Design(circuit, Optional.empty(), new int[0]);
    }

    /** The circuit's literal for one of the program. */
    public int literal(int point) {
        return Literal.map(point, literalOfWire);
    }

    /** The same program, in a circuit that holds a copy of this one. */
    public Design in(Circuit larger, Graft copy) {
        return new Design(
                larger, program, Arrays.stream(literalOfWire).map(copy::get).toArray());
    }
}
