package org.lelang.circuit.module;

/**
 * The two halves of a module's logic. They are kept apart so that a loop which ends and restarts a module in one
 * instant can use a second copy of the first, on other signals, without a false cycle.
 */
public enum Phase {
    /** The instant in which the module starts. It reads no register. */
    START,
    /** Every later instant. */
    RESUME
}
