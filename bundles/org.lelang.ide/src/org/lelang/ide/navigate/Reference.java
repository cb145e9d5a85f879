package org.lelang.ide.navigate;

import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;

/**
 * A place that declares or uses something.
 *
 * @param word its name there; where a "run" binds a signal without naming it, the callee's name
 */
public record Reference(Word word, Kind kind) {
    public enum Kind {
        DECLARATION,
        /** An emission, by the module or by the callee that the signal is given to. */
        EMIT,
        /** A test, or a binding to a callee's input. */
        TEST,
        ASSIGN,
        /** A use of a variable, a constant, a parameter or an index. */
        READ,
        /** A caller's binding of a signal of the module, or its setting of a parameter. */
        BINDING,
        /** A use of a state, a trap or a module. */
        USE;

        public boolean writes() {
            return this == EMIT || this == ASSIGN;
        }
    }

    /** The text of its line. */
    public String line() {
        SourceIndex file = word.module().file();
        return file.source().line(file.lineOf(word.offset())).strip();
    }
}
