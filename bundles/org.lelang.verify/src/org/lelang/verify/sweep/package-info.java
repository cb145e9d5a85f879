/**
 * Finds the wires of a circuit that are always equal, by simulation and SAT, and merges them. It knows nothing of
 * properties: it depends on closed circuits and on the solver.
 */
package org.lelang.verify.sweep;
