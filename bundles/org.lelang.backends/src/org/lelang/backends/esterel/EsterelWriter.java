package org.lelang.backends.esterel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.Storage;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * Writes an Esterel v5 module that evaluates the equations in each instant. A register is the {@code pre} of a signal.
 * As that is absent at first, a register that starts true is stored negated. Numbers are variables, and {@code S_value}
 * is a valued signal, which an output emits in every instant.
 */
public final class EsterelWriter {
    private static final Notation NOTATION = new Notation("not ", "and", "or", "not tick", "tick");
    private static final NameRules SPELLING = NameRules.of(
            "[A-Za-z]\\w*",
            """
            abort and await call case combine constant copymodule do each else elsif emit end every exec exit false
            function halt handle if immediate in input inputoutput loop mod module not nothing or output pause positive
            pre present procedure relation repeat return run sensor signal suspend sustain task then tick timeout times
            trap true type upto var watching weak when with""",
            false);

    private EsterelWriter() {}

    public static List<GeneratedFile> write(Job given) {
        Job job = given.withoutChecks();
        job.refuseReals("Esterel");
        Predicate<ValueType> tooWide = type -> type.isInteger() && !ValueType.INT.contains(type);
        job.refuse(
                (any, literal) -> tooWide.test(any.type(literal)),
                tooWide,
                "this value can leave the type int, and Esterel's integers have 32 bits; declare narrower ranges");
        Circuit circuit = job.circuit();
        TargetNames names = TargetNames.of(circuit.signals(), SPELLING);
        String state = names.fresh("r");
        Storage places = Storage.numbered(
                names::fresh, i -> (circuit.initial(i) ? NOTATION.not() : "") + "pre(" + state + i + ")");
        Equations equations = new Equations(circuit, NOTATION, new EsterelNumbers(names), names.inputs(), places);
        CodeLines out =
                CodeLines.headed("%", names, "The module never terminates: once the program has ended, it is silent.");
        out.add("module " + names.module() + ":");
        declare(out, "input ", names.inputPorts());
        declare(out, "output ", names.outputPorts());
        List<String> locals = new ArrayList<>();
        IntStream.range(0, circuit.registerCount()).forEach(i -> locals.add(state + i));
        List<String> variables = new ArrayList<>();
        String next = names.fresh("next");
        List<Equations.Held> words = equations
                .registers()
                .subList(circuit.registerCount(), equations.registers().size());
        for (int i = 0; i < words.size(); i++) {
            variables.add(words.get(i).name() + " := " + equations.initial(words.get(i)));
            variables.add(next + i);
        }
        equations.wires().forEach(wire -> (wire.type().isBool() ? locals : variables).add(wire.name()));
        out.blank();
        if (!variables.isEmpty()) {
            out.open("var " + String.join(" : integer, ", variables) + " : integer in");
        }
        if (!locals.isEmpty()) {
            out.open("signal " + String.join(", ", locals) + " in");
        }
        out.open("loop");
        BiConsumer<String, String> emit = (name, test) -> out.add("present [" + test + "] then emit " + name + " end;");
        equations.forEachWire((wire, text) -> {
            if (equations.isWord(wire)) {
                out.add(text.replace(EsterelNumbers.DEFINED, wire.name()) + ";");
            } else {
                emit.accept(wire.name(), text);
            }
        });
        Map<String, ValueType> values = new HashMap<>();
        names.outputPorts().forEach(port -> port.type().ifPresent(type -> values.put(port.value(), type)));
        equations.forEachOutput(names, (name, text) -> {
            if (!values.containsKey(name)) {
                emit.accept(name, text);
            } else if (values.get(name).isBool()) {
                emit.accept(name + "(true) else emit " + name + "(false)", text);
            } else {
                out.add("emit " + name + "(" + text + ");");
            }
        });
        for (int i = 0; i < circuit.registerCount(); i++) {
            emit.accept(state + i, equations.expression(Literal.negateIf(circuit.next(i), circuit.initial(i))));
        }
        IntStream.range(0, words.size()).forEach(i -> out.add(next + i + " := " + equations.next(words.get(i)) + ";"));
        IntStream.range(0, words.size()).forEach(i -> out.add(words.get(i).name() + " := " + next + i + ";"));
        out.add("pause").close("end loop");
        if (!locals.isEmpty()) {
            out.close("end signal");
        }
        if (!variables.isEmpty()) {
            out.close("end var");
        }
        return List.of(out.add("end module").toFile(job.name() + ".strl"));
    }

    private static void declare(CodeLines out, String keyword, List<TargetPort> ports) {
        List<String> signals = new ArrayList<>();
        for (TargetPort port : ports) {
            signals.add(port.name());
            port.type()
                    .ifPresent(type ->
                            signals.add(port.value() + (type.isBool() ? " := false : boolean" : " := 0 : integer")));
        }
        if (!signals.isEmpty()) {
            out.add(keyword + String.join(", ", signals) + ";");
        }
    }
}
