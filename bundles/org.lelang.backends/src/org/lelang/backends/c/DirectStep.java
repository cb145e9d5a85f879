package org.lelang.backends.c;

import java.util.List;
import java.util.stream.IntStream;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.Storage;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;

/** The step of a small program, as one statement for each equation. */
final class DirectStep extends SmallStep {
    DirectStep(Circuit circuit, TargetNames names) {
        super(circuit, names);
    }

    @Override
    public void write(CodeLines out) {
        Storage storage =
                Storage.numbered(stem -> stem, i -> "(r" + state.bit(i) / Byte.SIZE + " & " + mask(state.bit(i)) + ")");
        Equations equations = CSource.equations(circuit, names, numbers, storage);
        List<Equations.Held> all = equations.registers();
        List<Equations.Held> words = all.subList(circuit.registerCount(), all.size());
        int end = state.bit(circuit.registerCount());
        int bytes = (end + Byte.SIZE - 1) / Byte.SIZE;
        begin(out);
        for (int i = 0; i < bytes; i++) {
            int rewritten = IntStream.range(Math.max(state.bit(0), i * Byte.SIZE), Math.min(end, (i + 1) * Byte.SIZE))
                    .map(bit -> 1 << bit % Byte.SIZE)
                    .sum();
            int kept = ~rewritten & (1 << Math.min(Byte.SIZE, state.bits() - i * Byte.SIZE)) - 1;
            out.add("const uint8_t r" + i + " = state->opaque[" + i + "];");
            out.add("uint8_t next" + i + " = r" + i + " & " + Expression.hex(kept) + ";");
        }
        for (Equations.Held word : words) {
            out.add("const " + CType.of(word.type()) + " " + word.name() + " = "
                    + PackedState.read(numbers, word.type(), "state->opaque", start(word)) + ";");
        }
        equations.forEachWire(
                (wire, value) -> out.add("const " + CType.of(wire.type()) + " " + wire.name() + " = " + value + ";"));
        equations.forEachOutput(names, (name, value) -> out.add("out->" + name + " = " + value + ";"));
        circuit.checks().forEach(check -> set(out, FaultBits.lane(check), equations.expression(check.literal())));
        IntStream.range(0, circuit.registerCount()).forEach(i -> set(out, state.bit(i), equations.next(all.get(i))));
        IntStream.range(0, bytes).forEach(i -> out.add("state->opaque[" + i + "] = next" + i + ";"));
        words.forEach(word -> out.add(PackedState.write(numbers, word.type(), start(word), equations.next(word))));
        out.close("}");
    }

    private String start(Equations.Held word) {
        return Integer.toString(state.start(word.number()));
    }

    private static void set(CodeLines out, int bit, String test) {
        if (!test.equals("false")) {
            out.open("if (" + test + ") {")
                    .add("next" + bit / Byte.SIZE + " |= " + mask(bit) + ";")
                    .close("}");
        }
    }

    private static String mask(int bit) {
        return Expression.hex(1 << bit % Byte.SIZE);
    }
}
