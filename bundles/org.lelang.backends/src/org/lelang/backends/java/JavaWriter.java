package org.lelang.backends.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Fault;

/** Writes one class, in Java 8, that stays within the limits of a class file however large the logic is. */
public final class JavaWriter {
    /** Keeps a method under 8,000 bytes, above which the JVM would never compile it. */
    private static final int MOST_OPERANDS = 400;
    /** Each field and method takes three of the 65,535 constants of a class. */
    private static final int MOST_MEMBERS = 21_000;
    /** Each call takes four of the 65,535 bytes of a method. */
    private static final int MOST_METHODS = 16_000;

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
    private final Equations equations;
    private final String faults;
    private final String counter;
    private final CodeLines out;
    private final CodeLines helpers = new CodeLines();
    private int methods;

    private JavaWriter(Circuit circuit) {
        this.circuit = circuit;
        names = TargetNames.withArrays(circuit.signals(), CLASSES, FIELDS);
        numbers = new JavaNumbers(names);
        banks = new Banks(names);
        equations = new Equations(circuit, NOTATION, numbers, names.inputs(), banks);
        faults = names.fresh("faults");
        counter = names.fresh("i");
        out = CodeLines.headed(
                "//",
                names,
                """
                Make one object for each controller. In each instant set the input fields, true for present, call
                step(), and read the output fields. An input keeps its value until you change it.""");
    }

    public static List<GeneratedFile> write(Job job) {
        JavaWriter writer = new JavaWriter(job.withoutContracts().circuit());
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
        return job.options().driver() ? List.of(file, JavaDriver.write(writer.names)) : List.of(file);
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
        return methods + names.taken().count() + constants / 3;
    }

    private void writeClass() {
        boolean reals = IntStream.range(0, circuit.size())
                .anyMatch(wire -> circuit.type(Literal.of(wire)).isReal());
        if (reals) {
            out.add("@java.lang.SuppressWarnings(\"strictfp\") // Before Java 17 it keeps reals"
                    + " from being wider than 64 bits.");
        }
        out.open("public final " + (reals ? "strictfp " : "") + "class " + names.module() + " {");
        out.add("// The bits of faults()");
        FaultBits.KINDS.forEach(kind -> out.add(
                "public static final int " + names.fresh(FaultBits.name(kind)) + " = " + FaultBits.mask(kind) + ";"));
        out.blank();
        fields("// Inputs", names.inputPorts());
        fields("// Outputs", names.outputPorts());
        banks.declare(out);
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
        out.addBlock(helpers.toString());
        numbers.helpers().write(out);
        out.close("}");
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
                        .filter(held -> held.initial() != 0)
                        .map(held -> held.name() + " = " + equations.initial(held) + ";")
                        .toList(),
                "",
                "");
        out.close("}");
    }

    private void step() {
        List<String> logic = new ArrayList<>();
        BiConsumer<String, String> assign = (name, value) -> logic.add(name + " = " + value + ";");
        BiConsumer<Fault, String> note =
                (kind, test) -> logic.add(faults + " |= " + test + " ? " + FaultBits.mask(kind) + " : 0;");
        for (int input = 0; input < circuit.inputCount(); input++) {
            int signal = input;
            circuit.signals()
                    .valued(signal)
                    .flatMap(valued -> numbers.misfit(names.value(signal), valued.type()))
                    .ifPresent(test -> note.accept(Fault.OVERFLOW, names.status(signal) + " && " + test));
        }
        equations.forEachWire((wire, value) -> assign.accept(wire.name(), value));
        circuit.checks().forEach(check -> note.accept(check.incident().kind(), equations.expression(check.literal())));
        equations.forEachOutput(names, assign);
        equations.registers().forEach(held -> assign.accept(banks.next(held.name()), equations.next(held)));
        out.blank().add("/** Runs one instant. */").open("public void step() {");
        statements(logic, "", "");
        banks.fill(out, counter, true);
        out.close("}");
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

    /** Writes the statements in place if they are few, else as calls of methods that take this parameter. */
    private void statements(List<String> statements, String type, String parameter) {
        int from = 0;
        while (from < statements.size()) {
            int to = from;
            for (long operands = 0; to < statements.size() && operands < MOST_OPERANDS; to++) {
                operands += 2
                        + statements
                                .get(to)
                                .chars()
                                .filter(c -> c == '&' || c == '|' || c == '?' || c == '<')
                                .count();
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
