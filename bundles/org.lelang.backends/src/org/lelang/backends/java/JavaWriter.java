package org.lelang.backends.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.backends.traceable.Listing;
import org.lelang.backends.traceable.Provenance;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.value.Fault;

/** Writes one class, in Java 8, that stays within the limits of a class file however large the logic is. */
public final class JavaWriter {
    /** Keeps a method under 8,000 bytes, above which the JVM would never compile it. */
    private static final int MOST_OPERANDS = 400;
    /** Each field and method takes three of the 65,535 constants of a class. */
    private static final int MOST_MEMBERS = 21_000;
    /** Each call takes four of the 65,535 bytes of a method. */
    private static final int MOST_METHODS = 16_000;

    private static final String COMMENT = "// ";
    private static final Notation NOTATION = new Notation("!", "&", "|", "false", "true");
    private static final NameRules FIELDS = NameRules.of(
            "\\w+",
            """
            _ abstract assert boolean break byte case catch char class const continue default do double else enum
            extends false final finally float for goto if implements import instanceof int interface long native new
            null package private protected public return short static strictfp super switch synchronized this throw
            throws transient true try void volatile while""",
            false);
    private static final NameRules CLASSES =
            FIELDS.reserving("permits record sealed var yield java Character Object String StringBuilder System");

    /** A literal that takes a constant of the class, or two. */
    private static final Pattern LARGE = Pattern.compile("\\b\\d+(\\.\\d+(e-?\\d+)?|L|\\d{4})\\b");

    private final Circuit circuit;
    private final TargetNames names;
    private final JavaNumbers numbers;
    private final Banks banks;
    private final Optional<Listing> listing;
    /** The statements of the step, with comments and empty lines if it is traceable. */
    private final List<String> logic = new ArrayList<>();

    private final Equations equations;
    private final String faults;
    private final String counter;
    private final CodeLines out;
    private final CodeLines helpers = new CodeLines();
    private int methods;

    private JavaWriter(Job job) {
        Optional<Provenance> provenance =
                job.options().style() == CodeStyle.TRACEABLE ? Optional.of(Provenance.of(job, true)) : Optional.empty();
        circuit = provenance.map(Provenance::circuit).orElse(job.circuit());
        names = TargetNames.withArrays(job.circuit().signals(), CLASSES, FIELDS);
        numbers = new JavaNumbers(names);
        banks = new Banks(names);
        faults = names.fresh("faults");
        Stream<String> own =
                Stream.concat(Stream.of(faults), FaultBits.KINDS.stream().map(this::constant));
        listing = provenance.map(known -> new Listing(
                known,
                FIELDS.speller(Stream.concat(names.taken(), own)),
                text -> logic.add(text.isEmpty() ? "" : COMMENT + text)));
        equations =
                new Equations(circuit, NOTATION, numbers, names.inputs(), listing.isPresent() ? listing.get() : banks);
        counter = names.fresh("i");
        out = CodeLines.headed(
                "//",
                names,
                """
                Make one object for each controller. In each instant set the input fields, true for present, call
                step(), and read the output fields. An input keeps its value until you change it.""");
        job.options().javaPackage().ifPresent(name -> out.addBlock("package " + name + ";")
                .blank());
    }

    /** Whether Java takes this as the name of a package of the user's. */
    public static boolean isPackage(String name) {
        return !(name + ".").startsWith("java.")
                && Stream.of(name.split("\\.", -1))
                        .allMatch(part -> part.matches("[A-Za-z_]\\w*")
                                && !FIELDS.reserved().contains(part));
    }

    public static List<GeneratedFile> write(Job job) {
        JavaWriter writer = new JavaWriter(job.withoutContracts());
        writer.writeClass();
        if (writer.methods > MOST_METHODS || writer.members() > MOST_MEMBERS) {
            throw new DiagnosticException(
                    Code.LIMIT,
                    job.site(),
                    String.format(
                            Locale.ROOT,
                            "%s is too large for a Java class, which holds %,d signals, methods and large numbers;"
                                    + " compile it to C",
                            job.name(),
                            MOST_MEMBERS));
        }
        GeneratedFile file = writer.out.toFile(writer.names.module() + ".java");
        return job.options().driver()
                ? List.of(file, JavaDriver.write(writer.names, job.options().javaPackage()))
                : List.of(file);
    }

    private long members() {
        long constants = names.original().isPure() && !circuit.hasWords()
                ? 0
                : LARGE.matcher(out.toString())
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .mapToLong(literal -> literal.contains(".") || literal.endsWith("L")
                                ? 2
                                : Double.parseDouble(literal) > Short.MAX_VALUE ? 1 : 0)
                        .sum();
        long fields = listing.isEmpty()
                ? 0
                : equations.wires().size() + 3L * equations.registers().size();
        return methods + names.taken().count() + fields + constants / 3;
    }

    private void writeClass() {
        boolean reals = Job.hasReals(circuit);
        if (reals) {
            out.add("@java.lang.SuppressWarnings(\"strictfp\") // Before Java 17 it keeps reals"
                    + " from being wider than 64 bits.");
        }
        out.open("public final " + (reals ? "strictfp " : "") + "class " + names.module() + " {");
        out.add("// The bits of faults()");
        FaultBits.KINDS.forEach(
                kind -> out.add("public static final int " + constant(kind) + " = " + FaultBits.mask(kind) + ";"));
        out.blank();
        fields("// Inputs", names.inputPorts());
        fields("// Outputs", names.outputPorts());
        banks.declare(out);
        listing.ifPresent(this::declareNamed);
        out.add("private int " + faults + ";");
        out.blank().open("public " + names.module() + "() {");
        List<String> arrays = new ArrayList<>();
        names.ports().forEach(port -> port.size().ifPresent(size -> port.declare(
                        (name, type) -> name + " = new " + JavaNumbers.type(type) + "[" + size + "];")
                .forEach(arrays::add)));
        statements(arrays, "", "");
        out.add("reset();").close("}");
        reset();
        step();
        stepOnArrays();
        out.blank().add("/** The kinds of fault since the last reset, a bit each. */");
        out.open("public int faults() {").add("return " + faults + ";").close("}");
        listing.ifPresent(this::queries);
        out.addBlock(helpers.toString());
        numbers.helpers().write(out);
        out.close("}");
    }

    private String constant(Fault kind) {
        return names.fresh(FaultBits.name(kind));
    }

    private void declareNamed(Listing named) {
        out.add("// The state");
        equations
                .registers()
                .forEach(held -> out.add("private " + JavaNumbers.type(held.type()) + " " + held.name() + ", "
                        + named.next(held.name()) + "; // " + named.place(held)));
        out.blank().add("// What the last instant worked out");
        equations
                .wires()
                .forEach(wire -> out.add("private " + JavaNumbers.type(wire.type()) + " " + wire.name() + ";"));
        out.blank();
    }

    private void queries(Listing named) {
        UnaryOperator<String> speller = FIELDS.speller(Stream.empty());
        for (Equations.Held held : equations.registers()) {
            if (named.isState(held)) {
                out.blank().add("// " + named.place(held) + " Whether this state is active in the next instant.");
                out.open("public boolean "
                        + speller.apply("in_" + Listing.joined(named.path(held.number(), held.type()))) + "() {");
                out.add("return " + held.name() + ";").close("}");
            }
        }
    }

    private void fields(String comment, List<TargetPort> ports) {
        if (!ports.isEmpty()) {
            out.add(comment);
            for (TargetPort port : ports) {
                port.declare((name, type) -> "public " + JavaNumbers.type(type)
                                + (port.size().isPresent() ? "[] " : " ") + name + ";"
                                + (type.isInteger() ? " // " + type : ""))
                        .forEach(out::add);
            }
            out.blank();
        }
    }

    private void reset() {
        out.blank().add("/** Goes back to before the first instant. The inputs and outputs are left as they are. */");
        out.open("public void reset() {").add(faults + " = 0;");
        banks.fill(out, counter, false);
        statements(
                equations.registers().stream()
                        .filter(held -> held.initial() != 0 || listing.isPresent())
                        .map(held -> held.name() + " = " + equations.initial(held) + ";")
                        .toList(),
                "",
                "");
        out.close("}");
    }

    private void step() {
        BiConsumer<String, String> assign = (name, value) -> logic.add(name + " = " + value + ";");
        Map<Fault, String> constants = FaultBits.KINDS.stream().collect(Collectors.toMap(kind -> kind, this::constant));
        BiConsumer<Fault, String> note =
                (kind, test) -> logic.add(faults + " |= " + test + " ? " + constants.get(kind) + " : 0;");
        for (int input = 0; input < circuit.inputCount(); input++) {
            int signal = input;
            circuit.signals()
                    .valued(signal)
                    .flatMap(valued -> numbers.misfit(names.value(signal), valued.type()))
                    .ifPresent(test -> note.accept(Fault.OVERFLOW, names.status(signal) + " && " + test));
        }
        heading("The instant");
        equations.forEachWire((wire, value) -> assign.accept(wire.name(), value));
        heading("The outputs");
        equations.forEachOutput(names, assign);
        if (!circuit.checks().isEmpty()) {
            heading("The faults");
        }
        for (Check check : circuit.checks()) {
            listing.ifPresent(named -> named.beforeCheck(check));
            note.accept(check.incident().kind(), equations.expression(check.literal()));
        }
        heading("The next instant");
        equations.forEachRegister((held, value) ->
                assign.accept(listing.isPresent() ? listing.get().next(held.name()) : banks.next(held.name()), value));
        listing.ifPresent(named -> {
            logic.add("");
            equations.registers().forEach(held -> assign.accept(held.name(), named.next(held.name())));
        });
        out.blank().add("/** Runs one instant. */").open("public void step() {");
        statements(logic, "", "");
        banks.fill(out, counter, true);
        out.close("}");
    }

    private void heading(String title) {
        listing.ifPresent(named -> named.heading(title));
    }

    private void stepOnArrays() {
        out.blank().add("/** Runs one instant on arrays that hold the statuses in the order of their declarations. */");
        out.open("public void step(boolean[] inputs, boolean[] outputs) {");
        statements(copies(names.inputPorts(), 0, "this.%1$s = inputs[%2$s];"), "boolean[] ", "inputs");
        out.add("step();");
        statements(
                copies(names.outputPorts(), circuit.inputCount(), "outputs[%2$s] = this.%1$s;"),
                "boolean[] ",
                "outputs");
        out.close("}");
    }

    private static List<String> copies(List<TargetPort> ports, int first, String copy) {
        return ports.stream()
                .map(port -> port.size().isEmpty()
                        ? copy.formatted(port.name(), port.first() - first)
                        : "for (int i = 0; i < " + port.size().getAsInt() + "; i++) { "
                                + copy.formatted(port.name() + "[i]", port.first() - first + " + i") + " }")
                .toList();
    }

    private static long weight(String statement) {
        return statement.isEmpty() || statement.startsWith(COMMENT)
                ? 0
                : 2
                        + statement
                                .chars()
                                .filter(c -> c == '&' || c == '|' || c == '?' || c == '<')
                                .count();
    }

    /** Writes the statements in place if they are few, else as calls of methods that take this parameter. */
    private void statements(List<String> statements, String type, String parameter) {
        int from = 0;
        while (from < statements.size()) {
            int to = from;
            for (long operands = 0; to < statements.size() && operands < MOST_OPERANDS; to++) {
                operands += weight(statements.get(to));
            }
            if (to - from == statements.size()) {
                statements.forEach(out::add);
            } else {
                methods++;
                out.add("part" + methods + "(" + parameter + ");");
                helpers.addBlock("\n").open("private void part" + methods + "(" + type + parameter + ") {");
                statements.subList(from, to).forEach(helpers::add);
                helpers.close("}");
            }
            from = to;
        }
    }
}
