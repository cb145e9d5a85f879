package org.lelang.backends.c;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lelang.backends.plan.StateTable;
import org.lelang.backends.text.CodeLines;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;

/** The step of a small module, as one look-up. */
record TableStep(Circuit circuit, StateTable table, String prefix) implements Step {
    @Override
    public long[] initialState() {
        return new long[1];
    }

    @Override
    public void write(CodeLines out, String signature) {
        int columns = 1 << circuit.inputCount();
        int outputs = circuit.outputCount();
        String type = table.states() << outputs <= 1 << Short.SIZE ? "uint_least16_t" : "uint_least32_t";
        out.add("/* By state and packed inputs: the next state, above " + Words.count(outputs, "bit")
                + " of packed outputs. */");
        out.open("static const " + type + " " + prefix + "_table[" + table.states() + "][" + columns + "] = {");
        for (int from = 0; from < table.entries().length; from += columns) {
            out.add(Arrays.stream(table.entries(), from, from + columns)
                    .mapToObj(entry -> "0x" + Integer.toHexString(entry).toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining(", ", "{", "},")));
        }
        out.close("};").blank().add(signature).open("{");
        out.add("const uint_least32_t entry = " + prefix + "_table[state->opaque[0]][in[0] & "
                + Expression.hex(columns - 1) + "];");
        out.add("state->opaque[0] = entry >> " + outputs + ";");
        out.add("out[0] = entry & " + Expression.hex((1L << outputs) - 1) + ";").close("}");
    }
}
