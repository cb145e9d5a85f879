package org.lelang.backends.c;

import java.util.List;
import java.util.stream.LongStream;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.Storage;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.module.Valued;

/** What the ways to write a step share. */
final class CSource {
    private CSource() {}

    /** The equations of a step whose inputs are {@code in}. */
    static Equations equations(Circuit circuit, TargetNames names, CNumbers numbers, Storage storage) {
        List<String> inputs =
                names.inputs().stream().map(input -> "in->" + input).toList();
        return new Equations(circuit, new Notation("!", "&&", "||", "false", "true"), numbers, inputs, storage);
    }

    /** Makes C refuse a side of at least so many signals, unless their statuses are as many bytes in a row. */
    static void requireBytes(CodeLines out, TargetNames names, int fewest) {
        out.blank().add("#include <stddef.h>").blank().add("/* The loops below need each signal to take one byte. */");
        for (boolean inputs : List.of(true, false)) {
            List<String> signals = inputs ? names.inputs() : names.outputs();
            int last = signals.size() - 1;
            if (signals.size() >= fewest) {
                out.add("typedef char %1$s_%2$s_are_bytes[offsetof(%1$s_%2$s, %3$s) == %4$s ? 1 : -1];"
                        .formatted(names.module(), inputs ? "inputs" : "outputs", signals.get(last), last));
            }
        }
    }

    /** Defines the packed step by way of the named one. */
    static void packedOverNamed(CodeLines out, TargetNames names, String modifiers) {
        String module = names.module();
        int words = CHeader.words(names.outputs().size());
        out.add(modifiers + CHeader.packedStep(module)).open("{");
        out.add(module + "_inputs given;").add(module + "_outputs answer;");
        if (names.inputs().isEmpty()) {
            out.add("(void)in;").add("given.unused = false;");
        }
        eachSignal(out, names.inputPorts(), 0, "given.%1$s = (in[%2$s / 64] >> %2$s %% 64 & 1) != 0;");
        out.add(module + "_step(state, &given, &answer);");
        fill(out, "out", new long[words]);
        eachSignal(
                out,
                names.outputPorts(),
                names.inputs().size(),
                "out[%2$s / 64] |= (uint64_t)answer.%1$s << %2$s %% 64;");
        out.close("}");
    }

    private static void eachSignal(CodeLines out, List<TargetPort> ports, int first, String statement) {
        for (TargetPort port : ports) {
            if (port.size().isEmpty()) {
                out.add(statement.formatted(port.name(), port.first() - first));
            } else {
                out.open("for (long i = 0; i < " + port.size().getAsInt() + "; i++) {");
                out.add(statement.formatted(port.name() + "[i]", "(" + (port.first() - first) + " + i)"))
                        .close("}");
            }
        }
    }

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
