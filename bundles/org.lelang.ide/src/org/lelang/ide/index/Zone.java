package org.lelang.ide.index;

/** The parts of a module. */
public enum Zone {
    HEADER,
    STATEMENTS,
    STATES,
    TRANSITIONS;

    public boolean isAutomaton() {
        return this == STATES || this == TRANSITIONS;
    }
}
