/**
 * The closed circuit of bits and words that finalization gives, with its optimiser and its evaluator. Simulation,
 * verification and the back ends start here. It depends on linked programs.
 */
package org.lelang.circuit.closed;
