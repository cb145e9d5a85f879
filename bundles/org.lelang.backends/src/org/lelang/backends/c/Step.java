package org.lelang.backends.c;

import org.lelang.backends.text.CodeLines;

/** One way to write the two functions that know the layout of the state. */
interface Step {
    /** The words of the state before the first instant; there may be none. */
    long[] initialState();

    /** Writes the packed step under this signature, after what it needs. */
    void write(CodeLines out, String signature);
}
