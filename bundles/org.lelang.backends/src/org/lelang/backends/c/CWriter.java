package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.plan.StateTable;
import org.lelang.backends.text.Lines;
import org.lelang.backends.text.Names;
import org.lelang.circuit.closed.Circuit;

/** Writes a module as C99. The named step packs its inputs, calls the packed step, and unpacks the outputs. */
public final class CWriter {
    /** Up to so many signals are copied by name; more, eight at a time in a loop. */
    private static final int MOST_BY_NAME = 16;

    private static final String PACK =
            """
            for (long i = 0; i < $BYTES; i++) {
                const unsigned char *b = (const unsigned char *)in + 8 * i;
                const uint64_t flags = b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24
                    | (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 | (uint64_t)b[7] << 56;
                inputs[i >> 3] |= (flags * 0x0102040810204080u) >> 56 << 8 * (i & 7);
            }""";
    private static final String UNPACK =
            """
            for (long i = 0; i < $BYTES; i++) {
                unsigned char *b = (unsigned char *)out + 8 * i;
                const uint64_t copies = (outputs[i >> 3] >> 8 * (i & 7) & 0xFF) * 0x0101010101010101u;
                uint64_t eight = ((copies & 0x8040201008040201u) + 0x7F7F7F7F7F7F7F7Fu) >> 7 & 0x0101010101010101u;
                b[0] = eight & 0xFF, b[1] = eight >> 8 & 0xFF, b[2] = eight >> 16 & 0xFF, b[3] = eight >> 24 & 0xFF;
                b[4] = eight >> 32 & 0xFF, b[5] = eight >> 40 & 0xFF, b[6] = eight >> 48 & 0xFF, b[7] = eight >> 56;
            }""";

    private final Names names;
    private final String module;
    private final Lines out = new Lines();

    private CWriter(Names names) {
        this.names = names;
        module = names.module();
    }

    public static List<GeneratedFile> write(Job job) {
        Circuit circuit = job.circuit();
        Names names = CHeader.names(circuit);
        Optional<StateTable> table = job.branchFree() ? Optional.empty() : StateTable.of(circuit);
        Step step = table.isPresent()
                ? new TableStep(circuit, table.get(), names.module())
                : new LogicStep(circuit, !job.branchFree(), names.module());
        long[] initial = Arrays.copyOf(step.initialState(), Math.max(1, step.initialState().length));
        List<GeneratedFile> files = new ArrayList<>(
                List.of(new CWriter(names).source(step, initial), CHeader.write(names, initial.length)));
        if (job.driver()) {
            files.add(CDriver.write(names));
        }
        return files;
    }

    private GeneratedFile source(Step step, long[] initial) {
        out.add("// " + GeneratedFile.mark())
                .add("// " + module + ".h says how to call it.")
                .blank();
        out.add("#include \"" + module + ".h\"").blank();
        if (Math.max(names.inputs().size(), names.outputs().size()) > MOST_BY_NAME) {
            out.add("#include <stddef.h>").blank().add("/* The loops below need each signal to take one byte. */");
            requireBytes("inputs", names.inputs());
            requireBytes("outputs", names.outputs());
        }
        out.blank().add("void " + module + "_init(" + module + "_state *state)").open("{");
        out.add("static const " + module + "_state first = {{"
                + LongStream.of(initial).mapToObj(Expression::hex).collect(Collectors.joining(", ")) + "}};");
        out.add("*state = first;").close("}").blank();
        step.write(
                out, "void " + module + "_step_packed(" + module + "_state *state, const uint64_t *in, uint64_t *out)");
        namedStep();
        return out.toFile(module + ".c");
    }

    private void requireBytes(String struct, List<String> signals) {
        if (signals.size() > MOST_BY_NAME) {
            int last = signals.size() - 1;
            out.add("typedef char %1$s_%2$s_are_bytes[offsetof(%1$s_%2$s, %3$s) == %4$s ? 1 : -1];"
                    .formatted(module, struct, signals.get(last), last));
        }
    }

    private void namedStep() {
        out.blank().add("void $_step($_state *state, const $_inputs *in, $_outputs *out)".replace("$", module));
        out.open("{").add("uint64_t inputs[" + module + "_INPUT_WORDS] = {0};");
        out.add("uint64_t outputs[" + module + "_OUTPUT_WORDS];");
        copy(
                names.inputs(),
                "in",
                PACK,
                (name, i) -> "inputs[" + i / Long.SIZE + "] |= "
                        + Expression.of("(uint64_t)in->" + name)
                                .shifted(i % Long.SIZE)
                                .pattern() + ";");
        out.add(module + "_step_packed(state, inputs, outputs);");
        copy(
                names.outputs(),
                "out",
                UNPACK,
                (name, i) -> "out->" + name + " = "
                        + Expression.of("outputs[" + i / Long.SIZE + "]")
                                .shifted(-(i % Long.SIZE))
                                .masked(1)
                                .pattern() + ";");
        out.close("}");
    }

    private void copy(List<String> signals, String parameter, String loop, BiFunction<String, Integer, String> byName) {
        int bytes = signals.size() > MOST_BY_NAME ? signals.size() / Byte.SIZE : 0;
        if (signals.isEmpty()) {
            out.add("(void)" + parameter + ";");
        } else if (bytes > 0) {
            out.addBlock(loop.replace("$BYTES", Integer.toString(bytes)));
        }
        for (int i = bytes * Byte.SIZE; i < signals.size(); i++) {
            out.add(byName.apply(signals.get(i), i));
        }
    }
}
