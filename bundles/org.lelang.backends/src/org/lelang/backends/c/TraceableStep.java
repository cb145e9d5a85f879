package org.lelang.backends.c;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.traceable.Listing;
import org.lelang.backends.traceable.Provenance;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.ValueType;

/** The step as equations in the source's names, on a state that has a struct for each instance. */
final class TraceableStep implements Step {
    /** The members for one instance. */
    private final class Struct {
        final String access;
        final UnaryOperator<String> speller;
        final Map<String, Equations.Held> registers = new LinkedHashMap<>();
        final Map<String, Struct> callees = new LinkedHashMap<>();

        Struct(String access) {
            this.access = access;
            speller = CNames.members().speller(Stream.of(FAULTS));
        }
    }

    private static final String FAULTS = "le_faults";
    private static final String NOW = "state->";

    private final Circuit circuit;
    private final TargetNames names;
    private final CNumbers numbers;
    private final CodeLines body = new CodeLines();
    private final Struct main = new Struct("");
    private final Listing listing;
    private final Equations equations;
    /** The function of each state, and its register. */
    private final Map<String, Equations.Held> queries = new LinkedHashMap<>();

    TraceableStep(Provenance provenance, TargetNames names) {
        circuit = provenance.circuit();
        this.names = names;
        numbers = new CNumbers(circuit, names, "in", false);
        listing =
                new Listing(
                        provenance,
                        CNames.variables(names.module()).speller(Stream.empty()),
                        Listing.commentsIn(body, "//")) {
                    @Override
                    public String register(int register, ValueType type) {
                        List<String> path = path(register, type);
                        Struct owner = owner(path);
                        return NOW + owner.access + owner.speller.apply(path.get(path.size() - 1));
                    }
                };
        equations = CSource.equations(circuit, names, numbers, listing);
        UnaryOperator<String> functions = CNames.members().speller(Stream.empty());
        for (Equations.Held held : equations.registers()) {
            List<String> path = listing.path(held.number(), held.type());
            Struct owner = owner(path);
            owner.registers.put(held.name().substring(NOW.length() + owner.access.length()), held);
            if (listing.isState(held)) {
                queries.put(functions.apply(names.module() + "_in_" + Listing.joined(path)), held);
            }
        }
    }

    @Override
    public CNumbers numbers() {
        return numbers;
    }

    @Override
    public void declareState(CodeLines out) {
        declare(out, main);
        out.add("uint8_t " + FAULTS + ";");
    }

    @Override
    public void init(CodeLines out) {
        equations.registers().forEach(held -> out.add(held.name() + " = " + equations.initial(held) + ";"));
        out.add(NOW + FAULTS + " = 0;");
    }

    @Override
    public Optional<String> faults() {
        return Optional.of(NOW + FAULTS);
    }

    @Override
    public void declarePacked(CodeLines out) {
        out.add(CHeader.packedStep(names.module()) + ";");
    }

    @Override
    public void declareQueries(CodeLines out) {
        if (!queries.isEmpty()) {
            out.blank()
                    .add("// Whether control rests in a state: it has been entered, and is"
                            + " active in the next instant.");
            queries.forEach((function, held) -> out.add(signature(function) + "; // " + listing.place(held)));
        }
    }

    @Override
    public void write(CodeLines out) {
        String module = names.module();
        body.add(CHeader.step(module)).open("{").add(module + "_state next = *state;");
        if (names.inputs().isEmpty()
                || IntStream.rangeClosed(1, circuit.inputCount()).noneMatch(equations::reads)) {
            body.add("(void)in;");
        }
        if (names.outputs().isEmpty()) {
            body.add("(void)out;");
        }
        numbers.noteMisfits(body, "next." + FAULTS, FaultBits.mask(Fault.OVERFLOW));
        listing.heading("The instant");
        equations.forEachWire(
                (wire, value) -> body.add("const " + CType.of(wire.type()) + " " + wire.name() + " = " + value + ";"));
        listing.heading("The outputs");
        equations.forEachOutput(names, (name, value) -> body.add("out->" + name + " = " + value + ";"));
        if (!circuit.checks().isEmpty()) {
            listing.heading("The faults");
        }
        for (Check check : circuit.checks()) {
            listing.beforeCheck(check);
            body.open("if (" + equations.expression(check.literal()) + ") {");
            body.add("next." + FAULTS + " |= " + module + "_"
                            + FaultBits.name(check.incident().kind()) + ";")
                    .close("}");
        }
        listing.heading("The next instant");
        equations.forEachRegister(
                (held, value) -> body.add("next." + held.name().substring(NOW.length()) + " = " + value + ";"));
        out.addBlock(body.blank().add("*state = next;").close("}").toString());
        if (!names.original().hasValues()) {
            CSource.packedOverNamed(out.blank(), names, "");
        }
        queries.forEach((function, held) -> out.blank()
                .add(signature(function))
                .open("{")
                .add("return " + held.name() + ";")
                .close("}"));
    }

    private String signature(String function) {
        return "bool " + function + "(const " + names.module() + "_state *state)";
    }

    private Struct owner(List<String> path) {
        Struct owner = main;
        for (String instance : path.subList(0, path.size() - 1)) {
            Struct caller = owner;
            owner = caller.callees.computeIfAbsent(
                    instance,
                    first -> new Struct(caller.access + caller.speller.apply(Listing.joined(List.of(first))) + "."));
        }
        return owner;
    }

    private void declare(CodeLines out, Struct struct) {
        struct.registers.forEach((name, held) -> out.add(CType.of(held.type()) + " " + name + "; // "
                + listing.place(held) + (held.type().isInteger() ? " " + held.type() : "")));
        for (Struct callee : struct.callees.values()) {
            declare(out.open("struct {"), callee);
            out.close("} " + callee.access.substring(struct.access.length(), callee.access.length() - 1) + ";");
        }
    }
}
