package org.lelang.backends.output;

/** What generated code is written for. A target that has no such style writes the first. */
public enum CodeStyle {
    FAST,
    /** C that runs the same instructions in every instant. */
    BRANCH_FREE,
    /** C for the least flash, with nothing in RAM but the state. */
    SMALL,
    /** C, Java, VHDL and Verilog to hold against the source. */
    TRACEABLE
}
