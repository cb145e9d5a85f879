package org.lelang.backends.c;

import java.util.stream.LongStream;
import org.lelang.backends.text.CodeLines;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.module.Valued;

/** What the ways to write a step share. */
final class CSource {
    private CSource() {}

    static boolean mayFault(Circuit circuit) {
        return !circuit.checks().isEmpty()
                || circuit.signals().declaredInputs().stream().anyMatch(input -> input.valued()
                        .map(Valued::type)
                        .filter(CNumbers::mayMisfit)
                        .isPresent());
    }

    /** Opens a table of constants that stays out of RAM. On an AVR it is read with the helper {@code flash}. */
    static void openTable(CodeLines out, String declaration) {
        out.addBlock("#if " + CNumbers.AVR + "\n__attribute__((__progmem__))\n#endif");
        out.open("static const " + declaration + " = {");
    }

    /** Sets an array of the state. An initializer would be copied from a constant, which an AVR keeps in RAM. */
    static void fill(CodeLines out, String array, long[] values) {
        long zeros = LongStream.of(values).filter(value -> value == 0).count();
        if (zeros > 2) {
            out.open("for (" + CNumbers.counter(values.length) + " i = 0; i < " + values.length + "; i++) {");
            out.add(array + "[i] = 0;").close("}");
        }
        for (int i = 0; i < values.length; i++) {
            if (zeros <= 2 || values[i] != 0) {
                out.add(array + "[" + i + "] = " + Expression.hex(values[i]) + ";");
            }
        }
    }
}
