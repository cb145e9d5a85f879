package org.lelang.backends.output;

/** What generated code is written for. A target that has no such style writes the first. */
public enum CodeStyle {
    FAST,
    /** C that runs the same instructions in every instant. */
    BRANCH_FREE
}
