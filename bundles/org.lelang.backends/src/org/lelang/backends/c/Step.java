package org.lelang.backends.c;

import java.util.Optional;
import org.lelang.backends.text.CodeLines;

/** One way to lay out the state, and to write the functions that know that layout. */
interface Step {
    /** What writes its numbers, and knows the helpers that they need. */
    CNumbers numbers();

    /** Declares the members of the state. */
    void declareState(CodeLines out);

    /** Writes the body of {@code M_init}. */
    void init(CodeLines out);

    /** The bits of {@code M_faults}, read from {@code state}; nothing if there can be none. */
    Optional<String> faults();

    /** Writes {@code M_step}, after what it needs, and what it declares in the header. */
    void write(CodeLines out);

    /** Writes the packed step's part of the header. */
    void declarePacked(CodeLines out);

    /** Declares what it has beyond the usual interface. */
    default void declareQueries(CodeLines out) {
        // Most have nothing.
    }
}
