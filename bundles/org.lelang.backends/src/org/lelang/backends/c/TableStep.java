package org.lelang.backends.c;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lelang.backends.plan.StateTable;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;

/** The step of a small module, as one look-up. */
record TableStep(Circuit circuit, StateTable table, TargetNames names, CNumbers numbers) implements Step {
    @Override
    public void declareState(CodeLines out) {
        out.add("uint64_t opaque[1];");
    }

    @Override
    public void declarePacked(CodeLines out) {
        out.add(CHeader.packedStep(names.module()) + ";");
    }

    @Override
    public void init(CodeLines out) {
        CSource.fill(out, "state->opaque", new long[1]);
    }

    @Override
    public Optional<String> faults() {
        return Optional.empty();
    }

    @Override
    public void write(CodeLines out) {
        String prefix = names.module();
        int columns = 1 << circuit.inputCount();
        int outputs = circuit.outputCount();
        int bytes = table.states() << outputs <= 1 << Short.SIZE ? Short.BYTES : Integer.BYTES;
        String type = "uint_least" + bytes * Byte.SIZE + "_t";
        out.add("/* By state and packed inputs: the next state, above " + Words.count(outputs, "bit")
                + " of packed outputs. */");
        CSource.openTable(out, type + " " + prefix + "_table[" + table.states() + "][" + columns + "]");
        for (int from = 0; from < table.entries().length; from += columns) {
            out.add(Arrays.stream(table.entries(), from, from + columns)
                    .mapToObj(entry -> "0x" + Integer.toHexString(entry).toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining(", ", "{", "},")));
        }
        out.close("};").blank().add(CHeader.packedStep(prefix)).open("{");
        out.add("const " + type + " *const place = &" + prefix + "_table[state->opaque[0]][in[0] & "
                + Expression.hex(columns - 1) + "];");
        out.outdent().addBlock("#if " + CNumbers.AVR + "\n    uint_least32_t entry = 0;");
        out.open("    for (int i = " + (bytes - 1) + "; i >= 0; i--) {");
        out.add("    entry = entry << 8 | " + numbers.helpers().call("flash", "(const uint8_t *)place + i") + ";")
                .add("}");
        out.outdent()
                .addBlock("#else\n    const uint_least32_t entry = *place;\n    (void)" + prefix + "_le_flash;")
                .open("#endif");
        out.add("state->opaque[0] = entry >> " + outputs + ";");
        out.add("out[0] = entry & " + Expression.hex((1L << outputs) - 1) + ";").close("}");
        new NamedStep(names, out).write(() -> out.add(prefix + "_step_packed(state, inputs, outputs);"));
    }
}
