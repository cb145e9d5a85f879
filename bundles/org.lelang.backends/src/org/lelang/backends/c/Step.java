package org.lelang.backends.c;

import java.util.Optional;
import org.lelang.backends.text.CodeLines;

/** One way to lay out the state, and to write the functions that know that layout. */
interface Step {
    /** Declares the members of the state. */
    void declareState(CodeLines out);

    /** Writes the body of {@code M_init}. */
    void init(CodeLines out);

    /** The bits of {@code M_faults}, read from {@code state}; nothing if there can be none. */
    Optional<String> faults();

    /** Writes {@code M_step}, after what it needs, and {@code M_step_packed} if no signal has a value. */
    void write(CodeLines out);
}
