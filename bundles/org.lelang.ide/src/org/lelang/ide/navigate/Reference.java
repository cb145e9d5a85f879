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
        /** A caller's binding of a signal of the module. */
        BINDING,
        /** A use of a state or of a module. */
        USE
    }

    /** The text of its line. */
    public String line() {
        SourceIndex file = word.module().file();
        return file.source().line(file.lineOf(word.offset())).strip();
    }
}
