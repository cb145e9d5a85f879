package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.TargetNames;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.value.ValueType;

/** The step as a table of {@link Microcode} in flash, with the loop that runs it. */
final class CodedStep extends SmallStep {
    // About so many bytes of an AVR's code, by which the forms are compared.
    private static final int MACHINE = 230;
    private static final int LOOPS = 170;
    private static final int CASE = 50;
    private static final int DIRECT_TOKEN = 5;
    private static final int DIRECT_OPERATION = 18;
    private static final int OPERATION_TOKENS = 5;

    private final Microcode code;
    private final int width;
    private final boolean loops;
    private final int[] table;

    CodedStep(Circuit circuit, TargetNames names) {
        super(circuit, names);
        code = new Microcode(circuit, names, numbers, state);
        int[] tokens = code.tokens();
        int greatest = Math.max(IntStream.of(tokens).max().orElse(0), code.firstBit() + Byte.SIZE * state.bytes());
        width = (ValueType.range(0, greatest).bits() + Byte.SIZE - 1) / Byte.SIZE;
        int[] folded = TokenLoops.fold(tokens, (int) Math.min(Integer.MAX_VALUE, (1L << Byte.SIZE * width) - 1));
        loops = width * folded.length + LOOPS < width * tokens.length;
        table = loops ? folded : tokens;
    }

    boolean isSmallerThanStatements() {
        long direct = DIRECT_TOKEN * (long) code.tokens().length
                + (DIRECT_OPERATION - DIRECT_TOKEN * OPERATION_TOKENS) * (long) code.operations();
        return MACHINE
                        + (loops ? LOOPS : 0)
                        + (long) width * table.length
                        + CASE * code.statements().size()
                < direct;
    }

    @Override
    public void write(CodeLines out) {
        String module = names.module();
        CSource.requireBytes(out, names, 1);
        out.blank().add("/* The step, as tokens of " + Words.count(width, "byte") + " for the loop below. */");
        CSource.openTable(out, "uint8_t " + module + "_code[" + width * table.length + "]");
        out.add(IntStream.of(table)
                .flatMap(token -> IntStream.range(0, width).map(i -> token >> Byte.SIZE * i & 0xFF))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", ")));
        out.close("};").blank();
        long most = (1L << Byte.SIZE * width) - 1;
        CType token = CType.of(ValueType.range(0, most));
        String fetch = IntStream.range(0, width)
                .mapToObj(i -> Expression.of(numbers.helpers().call("flash", "at + " + i))
                        .prefixed("(" + token + ")")
                        .shifted(Byte.SIZE * i)
                        .pattern())
                .collect(Collectors.joining(" | "));
        Map<CType, Integer> sizes = code.sizes();
        List<String> arrays = new ArrayList<>();
        sizes.forEach((type, size) -> {
            if (type != CType.BOOL) {
                arrays.add(type + " " + type.suffix() + "[" + size + "] = {0};");
            }
        });
        int bytes = state.bytes() + (sizes.getOrDefault(CType.BOOL, 0) + Byte.SIZE - 1) / Byte.SIZE;
        String[] parts = CodeTemplate.of(CodedStep.class, "machine.c.in")
                .withLines("ARRAYS", arrays)
                .withLines("WORDS", words())
                .with("M", module)
                .with("T", token)
                .with("MOST", Expression.hex(most))
                .with("WIDTH", width)
                .with("FETCH", fetch)
                .with("BYTES", bytes)
                .with("COUNTER", CNumbers.counter(bytes))
                .with("STATE", state.bytes())
                .with("FIRST", code.firstBit())
                .text()
                .split("(?m)^---.*\n", -1);
        out.addBlock(parts[loops ? 2 : 1]).blank();
        begin(out);
        out.addBlock(parts[3]).close("}");
    }

    private List<String> words() {
        List<String> statements = code.statements();
        if (statements.isEmpty()) {
            return List.of();
        }
        CodeLines out = new CodeLines().open("} else if (token == " + Microcode.WORD + ") {");
        Stream.of("statement", "a", "b", "c").forEach(name -> out.add("const @T@ " + name + " = @M@_next(&code);"));
        out.add("const bool holds = all;")
                .add("(void)a, (void)b, (void)c, (void)holds;")
                .add("all = true;");
        out.add("switch (statement) {");
        for (int i = 0; i < statements.size(); i++) {
            out.add((i < statements.size() - 1 ? "case " + i : "default") + ": " + statements.get(i) + " break;");
        }
        return out.add("}").toString().lines().toList();
    }
}
