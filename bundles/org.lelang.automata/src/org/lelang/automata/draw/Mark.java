package org.lelang.automata.draw;

/** What the editor may show on a state or a transition. */
public enum Mark {
    SELECTED,
    /** A state that is active, or a transition that has just been taken. */
    LIVE,
    /** The simulation has never come here. */
    UNCOVERED,
    BREAKPOINT,
    WARNING,
    ERROR
}
