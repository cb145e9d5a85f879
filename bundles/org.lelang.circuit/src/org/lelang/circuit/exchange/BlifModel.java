package org.lelang.circuit.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.SourceText;

/**
 * One model of a BLIF file, as written.
 *
 * @param blackboxes its {@code .blackbox} commands, which say that its logic is not given
 */
record BlifModel(
        Word name,
        List<Word> inputs,
        List<Word> outputs,
        List<Word> clocks,
        List<Cover> covers,
        List<Latch> latches,
        List<Subcircuit> subcircuits,
        List<Word> blackboxes) {
    /** A word of the file, with its offset. */
    record Word(String text, int offset) {
        DiagnosticException fault(SourceText source, Code code, String message) {
            return new DiagnosticException(code, source.locate(offset, text.length()), message);
        }

        Diagnostic diagnostic(SourceText source, Code code, String message) {
            return new Diagnostic(code, source.locate(offset, text.length()), message);
        }
    }

    /**
     * A sum of products.
     *
     * @param rows a character an input: 1, 0 or -
     * @param onSet whether the rows say where the output is 1, or where it is 0
     */
    record Cover(List<Word> inputs, Word output, List<String> rows, boolean onSet) {
        static Cover buffer(Word from, Word to) {
            return new Cover(List.of(from), to, List.of("1"), true);
        }

        boolean isBuffer() {
            return rows.equals(List.of(onSet ? "1" : "0"));
        }
    }

    record Latch(Word input, Word output, Optional<Word> clock, boolean initial) {}

    record Subcircuit(Word model, List<Word> formals, List<Word> actuals) {}

    BlifModel(Word name) {
        this(
                name,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }
}
