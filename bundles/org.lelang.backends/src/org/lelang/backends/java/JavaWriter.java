package org.lelang.backends.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.TargetNames;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.closed.Circuit;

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

    /** Booleans, in arrays short enough for an index to need no constant of the class. */
    private record Bank(String stem, int size) {
        private static final int LENGTH = Short.MAX_VALUE;

        String at(int index) {
            return array(index / LENGTH) + "[" + index % LENGTH + "]";
        }

        String array(int number) {
            return number == 0 ? stem : stem + number;
        }

        int arrays() {
            return (size + LENGTH - 1) / LENGTH;
        }

        void declare(CodeLines out) {
            for (int i = 0; i < arrays(); i++) {
                out.add("private final boolean[] " + array(i) + " = new boolean[" + Math.min(LENGTH, size - i * LENGTH)
                        + "];");
            }
        }
    }

    private final Circuit circuit;
    private final TargetNames names;
    private final Bank state;
    private final Bank next;
    private final String counter;
    private final CodeLines out;
    private final CodeLines helpers = new CodeLines();
    private int methods;

    private JavaWriter(Circuit circuit) {
        this.circuit = circuit;
        names = TargetNames.of(circuit.signals(), CLASSES, FIELDS);
        state = new Bank(names.fresh("r"), circuit.registerCount());
        next = new Bank(names.fresh("next"), circuit.registerCount());
        counter = names.fresh("i");
        out = CodeLines.headed(
                "//",
                names,
                """
                Make one object for each controller. In each instant set the input fields, true for present, call
                step(), and read the output fields. An input keeps its value until you change it.""");
    }

    public static List<GeneratedFile> write(Job job) {
        JavaWriter writer = new JavaWriter(job.circuit());
        writer.writeClass();
        if (writer.methods > MOST_METHODS
                || writer.methods + writer.names.signals().size() > MOST_MEMBERS) {
            throw new DiagnosticException(
                    Code.LIMIT,
                    job.site(),
                    String.format(
                            Locale.ROOT,
                            "%s is too large for a Java class, which holds %,d signals and methods; compile it to C",
                            job.name(),
                            MOST_MEMBERS));
        }
        GeneratedFile file = writer.out.toFile(writer.names.module() + ".java");
        return job.driver() ? List.of(file, JavaDriver.write(writer.names)) : List.of(file);
    }

    private void writeClass() {
        Bank unsized = new Bank(names.fresh("w"), 0);
        Equations equations = new Equations(circuit, NOTATION, names.inputs(), state::at, unsized::at);
        out.open("public final class " + names.module() + " {");
        fields("// Inputs", names.inputs());
        fields("// Outputs", names.outputs());
        state.declare(out);
        next.declare(out);
        new Bank(unsized.stem(), equations.wires().size()).declare(out);
        out.blank().open("public " + names.module() + "() {").add("reset();").close("}");
        reset();
        step(equations);
        stepOnArrays();
        out.addBlock(helpers.toString()).close("}");
    }

    private void fields(String comment, List<String> signals) {
        if (!signals.isEmpty()) {
            out.add(comment);
            signals.forEach(signal -> out.add("public boolean " + signal + ";"));
            out.blank();
        }
    }

    private void reset() {
        out.blank().add("/** Goes back to before the first instant. The inputs and outputs are left as they are. */");
        out.open("public void reset() {");
        fillState(array -> "false");
        statements(
                IntStream.range(0, circuit.registerCount())
                        .filter(circuit::initial)
                        .mapToObj(register -> state.at(register) + " = true;")
                        .toList(),
                "",
                "");
        out.close("}");
    }

    private void step(Equations equations) {
        List<String> logic = new ArrayList<>();
        BiConsumer<String, String> assign = (name, value) -> logic.add(name + " = " + value + ";");
        equations.forEachWire(assign);
        equations.forEachOutput(names.outputs(), assign);
        IntStream.range(0, circuit.registerCount()).forEach(i -> assign.accept(next.at(i), equations.next(i)));
        out.blank().add("/** Runs one instant. */").open("public void step() {");
        statements(logic, "", "");
        fillState(array -> next.array(array) + "[" + counter + "]");
        out.close("}");
    }

    private void stepOnArrays() {
        out.blank().add("/** Runs one instant on arrays that hold the signals in the order of their declarations. */");
        out.open("public void step(boolean[] inputs, boolean[] outputs) {");
        statements(
                IntStream.range(0, circuit.inputCount())
                        .mapToObj(i -> "this." + names.inputs().get(i) + " = inputs[" + i + "];")
                        .toList(),
                "boolean[] ",
                "inputs");
        out.add("step();");
        statements(
                IntStream.range(0, circuit.outputCount())
                        .mapToObj(i ->
                                "outputs[" + i + "] = this." + names.outputs().get(i) + ";")
                        .toList(),
                "boolean[] ",
                "outputs");
        out.close("}");
    }

    private void fillState(IntFunction<String> value) {
        for (int array = 0; array < state.arrays(); array++) {
            out.open("for (int %1$s = 0; %1$s < %2$s.length; %1$s++) {".formatted(counter, state.array(array)));
            out.add(state.array(array) + "[" + counter + "] = " + value.apply(array) + ";")
                    .close("}");
        }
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
                                .filter(c -> c == '&' || c == '|')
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
