package org.lelang.circuit.closed;

/**
 * A finalized program, not yet optimised, so that each wire of the program can still be read in it.
 *
 * @param literalOfWire for each wire of the program, its literal in the circuit
 * @param unsettled a literal that is true in an instant where a cycle leaves a signal ⊥. The circuit behaves as the
 *     program does up to the first such instant; without a cycle it is the constant false.
 */
public record Finalized(Circuit circuit, int[] literalOfWire, int unsettled) {}
