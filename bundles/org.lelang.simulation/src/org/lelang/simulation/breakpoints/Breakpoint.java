package org.lelang.simulation.breakpoints;

import java.nio.file.Path;

/** A reason to pause after an instant. One that names nothing in a program never pauses it. */
public sealed interface Breakpoint {
    /** A statement that begins on this line starts, a transition there is taken, or a state there is entered. */
    record OnLine(Path file, int line) implements Breakpoint {}

    /** The state is entered from another, in any instance of its module. After a renaming, its line finds it. */
    record OnState(Path file, String module, String state, int line) implements Breakpoint {}

    /** A {@link Condition} holds. */
    record OnTest(String test) implements Breakpoint {}

    /** A fault occurs, or a contract is broken. */
    record OnFault() implements Breakpoint {}
}
