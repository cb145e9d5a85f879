package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lelang.backends.plan.Region;
import org.lelang.backends.text.CodeLines;
import org.lelang.circuit.closed.Circuit;

/**
 * The step as logic. A long one is cut into parts, as a C compiler's time grows faster than the size of a function;
 * what one part hands to another lies in a frame on the stack.
 */
final class LogicStep implements Step {
    /** In characters of expressions. */
    private static final int PART_LENGTH = 12_000;

    private static final int ASSIGNMENT_LENGTH = 12;

    private final Lowering lowering;
    private final String prefix;
    private final int outputWords;
    private final List<FunctionBody> parts = new ArrayList<>();
    /** The place of each variable that outlives a part. */
    private final Map<Variable, String> frame = new HashMap<>();

    private final int[] frameSizes = new int[Variable.Kind.values().length];

    LogicStep(Circuit circuit, boolean skipping, String prefix) {
        this.prefix = prefix;
        lowering = new Lowering(circuit, skipping);
        outputWords = CHeader.words(circuit.outputCount());
        List<Assignment> order = Schedule.of(lowering);
        int from = 0;
        int length = 0;
        for (int i = 0; i < order.size(); i++) {
            Region region = order.get(i).region();
            if (length > PART_LENGTH
                    && (length > 2 * PART_LENGTH
                            || region.meet(order.get(i - 1).region()).isRoot())) {
                parts.add(new FunctionBody(order.subList(from, i), lowering::condition));
                from = i;
                length = 0;
            }
            length += ASSIGNMENT_LENGTH + order.get(i).value().pattern().length();
        }
        parts.add(new FunctionBody(order.subList(from, order.size()), lowering::condition));
    }

    @Override
    public long[] initialState() {
        return lowering.initialState();
    }

    @Override
    public void write(CodeLines out, String signature) {
        if (lowering.assignments().stream()
                .anyMatch(assignment -> assignment.value().pattern().contains("le_"))) {
            out.addBlock(Gather.HELPERS).blank();
        }
        out.add("/* r is the state and next what it becomes. Each t is 0 or 1; each w holds up to 64 like gates. */");
        if (parts.size() == 1) {
            writeWhole(out, signature, parts.get(0));
        } else {
            writeParts(out, signature);
        }
    }

    private void writeWhole(CodeLines out, String signature, FunctionBody part) {
        Map<Variable, String> results = new LinkedHashMap<>();
        for (int i = 0; i < initialState().length; i++) {
            results.put(new Variable(Variable.Kind.NEXT, i), "state->opaque[" + i + "]");
        }
        for (int i = 0; i < outputWords; i++) {
            results.put(new Variable(Variable.Kind.OUT, i), "out[" + i + "]");
        }
        out.add(signature).open("{");
        out.add(part.mentions("r[") ? "const uint64_t *const r = state->opaque;" : "(void)state;");
        if (!part.mentions("in[")) {
            out.add("(void)in;");
        }
        part.write(out, Map.of(), new HashSet<>());
        results.forEach((result, place) ->
                out.add(place + " = " + (part.variables().contains(result) ? result.name() : "0") + ";"));
        out.close("}");
    }

    private void writeParts(CodeLines out, String signature) {
        Set<Variable> seen = new HashSet<>();
        for (FunctionBody part : parts) {
            for (Variable variable : part.variables()) {
                if (variable.isResult()) {
                    frame.put(variable, "f->" + variable.kind().stem + "[" + variable.number() + "]");
                } else if (!seen.add(variable)) {
                    frame.computeIfAbsent(
                            variable,
                            shared -> "f->" + shared.kind().stem + "["
                                    + frameSizes[shared.kind().ordinal()]++ + "]");
                }
            }
        }
        frameSizes[Variable.Kind.NEXT.ordinal()] = initialState().length;
        frameSizes[Variable.Kind.OUT.ordinal()] = outputWords;
        out.open("typedef struct {");
        for (Variable.Kind kind : Variable.Kind.values()) {
            out.add((kind == Variable.Kind.BIT ? "unsigned char " : "uint64_t ") + kind.stem + "["
                    + Math.max(1, frameSizes[kind.ordinal()]) + "];");
        }
        out.close("} " + prefix + "_frame;").blank();
        out.addBlock(
                """
                #ifdef __GNUC__
                #define LE_PART static __attribute__((noinline)) void
                #else
                #define LE_PART static void
                #endif""");
        Set<Variable> assigned = new HashSet<>();
        for (int i = 0; i < parts.size(); i++) {
            out.blank()
                    .add("LE_PART " + prefix + "_part" + i + "(const uint64_t *restrict r,"
                            + " const uint64_t *restrict in, " + prefix + "_frame *restrict f)");
            out.open("{").add("(void)r, (void)in;");
            parts.get(i).write(out, frame, assigned);
            out.close("}");
        }
        out.blank().add(signature).open("{").add(prefix + "_frame f = {{0}, {0}, {0}, {0}};");
        for (int i = 0; i < parts.size(); i++) {
            out.add(prefix + "_part" + i + "(state->opaque, in, &f);");
        }
        copy(out, "state->opaque", Variable.Kind.NEXT);
        copy(out, "out", Variable.Kind.OUT);
        out.close("}");
    }

    private void copy(CodeLines out, String to, Variable.Kind kind) {
        out.open("for (long i = 0; i < " + frameSizes[kind.ordinal()] + "; i++) {");
        out.add(to + "[i] = f." + kind.stem + "[i];").close("}");
    }
}
