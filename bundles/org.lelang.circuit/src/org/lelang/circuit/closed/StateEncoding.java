package org.lelang.circuit.closed;

/** How finalization stores an automaton's state. */
public enum StateEncoding {
    /** The state's number, in as few registers as hold it; 0 means that the automaton is not running. */
    BINARY,
    /** One register a state. */
    ONE_HOT
}
