package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lelang.backends.plan.Region;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.Operand;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.value.Fault;

/**
 * The step as logic. A long one is cut into parts, as a C compiler's time grows faster than the size of a function;
 * what one part hands to another lies in a frame on the stack.
 */
final class LogicStep implements Step {
    /** The parameters through which values come and go. */
    private static final String INPUTS = "given";

    static final String OUTPUTS = "answer";

    /** In characters of expressions. */
    private static final int PART_LENGTH = 12_000;

    private static final int ASSIGNMENT_LENGTH = 12;
    private static final List<CVariable.Kind> BITS =
            List.of(CVariable.Kind.BIT, CVariable.Kind.WORD, CVariable.Kind.NEXT, CVariable.Kind.OUT);

    private final Circuit circuit;
    private final TargetNames names;
    private final CNumbers numbers;
    private final Lowering lowering;
    private final long[] initial;
    private final String prefix;
    private final int outputWords;
    private final List<FunctionBody> parts = new ArrayList<>();
    /** The place of each variable that outlives a part. */
    private final Map<CVariable, String> frame = new HashMap<>();

    private final int[] frameSizes = new int[BITS.size()];

    LogicStep(Circuit circuit, TargetNames names, boolean skipping) {
        this.circuit = circuit;
        this.names = names;
        numbers = new CNumbers(circuit, names, INPUTS, !skipping);
        prefix = names.module();
        lowering = new Lowering(circuit, names, numbers, skipping);
        long[] registers = lowering.initialState();
        initial = Arrays.copyOf(registers, registers.length + (CSource.mayFault(circuit) ? 1 : 0));
        frame.putAll(lowering.sinks());
        outputWords = CHeader.words(circuit.outputCount());
        List<CAssignment> order = Schedule.of(lowering);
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

    /** The place of a word register. */
    static String held(int register) {
        return "state->opaque" + register;
    }

    @Override
    public void declareState(CodeLines out) {
        out.add("uint64_t opaque[" + Math.max(1, initial.length) + "];");
        List<WordRegister> registers = circuit.wordRegisters();
        IntStream.range(0, registers.size())
                .boxed()
                .sorted(Comparator.comparing(i -> CType.of(registers.get(i).type()), Comparator.reverseOrder()))
                .forEach(i -> out.add(CType.of(registers.get(i).type()) + " opaque" + i + ";"));
    }

    @Override
    public void declarePacked(CodeLines out) {
        out.add(CHeader.packedStep(names.module()) + ";");
    }

    @Override
    public CNumbers numbers() {
        return numbers;
    }

    @Override
    public void init(CodeLines out) {
        CSource.fill(out, "state->opaque", Arrays.copyOf(initial, Math.max(1, initial.length)));
        for (int i = 0; i < circuit.wordRegisters().size(); i++) {
            WordRegister register = circuit.wordRegisters().get(i);
            out.add(held(i) + " = " + numbers.stored(Operand.of(register.type(), register.initial()), register.type())
                    + ";");
        }
    }

    @Override
    public Optional<String> faults() {
        return CSource.mayFault(circuit) ? Optional.of("(unsigned)" + faultWord()) : Optional.empty();
    }

    @Override
    public void write(CodeLines out) {
        if (lowering.assignments().stream().anyMatch(assignment -> Gather.callsHelper(assignment.value()))) {
            out.addBlock(Gather.HELPERS).blank();
        }
        out.add("/* r is the state and next what it becomes. Each t is 0 or 1; each w holds up to 64 like gates. */");
        boolean values = circuit.signals().hasValues();
        String signature = values
                ? "static void " + prefix + "_react(" + prefix + "_state *state, const uint64_t *in, uint64_t *out"
                        + valueParameters() + ")"
                : CHeader.packedStep(prefix);
        if (parts.size() == 1) {
            writeWhole(out, signature, parts.get(0));
        } else {
            writeParts(out, signature);
        }
        new NamedStep(names, out)
                .write(() -> out.add(prefix
                        + (values
                                ? "_react(state, inputs, outputs, in, out);"
                                : "_step_packed(state, inputs, outputs);")));
    }

    private String faultWord() {
        return "state->opaque[" + (initial.length - 1) + "]";
    }

    private String valueParameters() {
        return circuit.signals().hasValues()
                ? ", const " + prefix + "_inputs *" + INPUTS + ", " + prefix + "_outputs *" + OUTPUTS
                : "";
    }

    private void begin(CodeLines out, String signature) {
        out.add(signature).open("{");
        if (circuit.signals().hasValues()) {
            out.add("(void)" + INPUTS + ", (void)" + OUTPUTS + ";");
            numbers.noteMisfits(out, faultWord(), FaultBits.mask(Fault.OVERFLOW));
        }
    }

    private void writeWhole(CodeLines out, String signature, FunctionBody part) {
        Map<CVariable, String> results = new LinkedHashMap<>();
        for (int i = 0; i < initial.length; i++) {
            results.put(new CVariable(CVariable.Kind.NEXT, i), "state->opaque[" + i + "]");
        }
        for (int i = 0; i < outputWords; i++) {
            results.put(new CVariable(CVariable.Kind.OUT, i), "out[" + i + "]");
        }
        begin(out, signature);
        out.add(part.mentions("r") ? "const uint64_t *const r = state->opaque;" : "(void)state;");
        if (!part.mentions("in")) {
            out.add("(void)in;");
        }
        part.write(out, frame, new HashSet<>());
        results.forEach((result, place) ->
                out.add(place + " = " + (part.variables().contains(result) ? result.name() : "0") + ";"));
        out.close("}");
    }

    private void writeParts(CodeLines out, String signature) {
        Set<CVariable> seen = new HashSet<>();
        List<String> carried = new ArrayList<>();
        for (FunctionBody part : parts) {
            for (CVariable variable : part.variables()) {
                if (variable.isResult()) {
                    frame.put(variable, "f->" + variable.kind().stem + "[" + variable.number() + "]");
                } else if (!seen.add(variable) && !frame.containsKey(variable)) {
                    if (variable.kind() == CVariable.Kind.NUMBER) {
                        frame.put(variable, "f->n." + variable.name());
                        carried.add(variable.type() + " " + variable.name() + ";");
                    } else {
                        frame.put(
                                variable,
                                "f->" + variable.kind().stem + "["
                                        + frameSizes[variable.kind().ordinal()]++ + "]");
                    }
                }
            }
        }
        frameSizes[CVariable.Kind.NEXT.ordinal()] = initial.length;
        frameSizes[CVariable.Kind.OUT.ordinal()] = outputWords;
        out.open("typedef struct {");
        for (CVariable.Kind kind : BITS) {
            out.add((kind == CVariable.Kind.BIT ? "unsigned char " : "uint64_t ") + kind.stem + "["
                    + Math.max(1, frameSizes[kind.ordinal()]) + "];");
        }
        if (!carried.isEmpty()) {
            carried.forEach(out.open("struct {")::add);
            out.close("} n;");
        }
        out.close("} " + prefix + "_frame;").blank();
        out.addBlock(
                """
                #ifdef __GNUC__
                #define LE_PART static __attribute__((noinline)) void
                #else
                #define LE_PART static void
                #endif""");
        Set<CVariable> assigned = new HashSet<>();
        String parameters = circuit.hasWords() ? ", " + prefix + "_state *state" + valueParameters() : "";
        String arguments = circuit.signals().hasValues()
                ? ", state, " + INPUTS + ", " + OUTPUTS
                : circuit.hasWords() ? ", state" : "";
        for (int i = 0; i < parts.size(); i++) {
            out.blank()
                    .add("LE_PART " + prefix + "_part" + i + "(const uint64_t *restrict r,"
                            + " const uint64_t *restrict in, " + prefix + "_frame *restrict f" + parameters + ")");
            out.open("{").add("(void)r, (void)in, (void)f" + arguments.replace(", ", ", (void)") + ";");
            parts.get(i).write(out, frame, assigned);
            out.close("}");
        }
        begin(out.blank(), signature);
        out.add(prefix + "_frame f = {0};");
        for (int i = 0; i < parts.size(); i++) {
            out.add(prefix + "_part" + i + "(state->opaque, in, &f" + arguments + ");");
        }
        copy(out, "state->opaque", CVariable.Kind.NEXT);
        copy(out, "out", CVariable.Kind.OUT);
        out.close("}");
    }

    private void copy(CodeLines out, String to, CVariable.Kind kind) {
        out.open("for (long i = 0; i < " + frameSizes[kind.ordinal()] + "; i++) {");
        out.add(to + "[i] = f." + kind.stem + "[i];").close("}");
    }
}
