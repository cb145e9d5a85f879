package org.lelang.compiler.interpret;

import java.util.OptionalLong;

/** One incarnation of a variable. */
final class Cell {
    private OptionalLong kept = OptionalLong.empty();
    private OptionalLong current = kept;

    /** After the assignments of this pass that surely run. Empty while that value is not known. */
    OptionalLong value() {
        return current;
    }

    void set(OptionalLong value) {
        current = value;
    }

    /** Back to the start of the instant. */
    void undo() {
        current = kept;
    }

    void keep() {
        kept = current;
    }
}
