package org.lelang.circuit.closed;

/** What {@link Finalizer} makes of the word wires of a program: their values, or just free tests. */
interface DataClosing {
    /** Adds what it needs of registers. It is called after the program's own are added, and before any gate. */
    void start();

    /** The literal of the value of a word wire, given those of its operands; a bit for a test. */
    int value(int wire);

    /** What stands for the value of a wire in a cycle until it is known. */
    int placeholder(int wire);

    /** Adds the outputs and whatever else follows from the settled wires. */
    void finish();
}
