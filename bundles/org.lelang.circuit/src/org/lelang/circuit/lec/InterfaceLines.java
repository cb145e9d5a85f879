package org.lelang.circuit.lec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.ValueType;

/** The lines of an interface. Their keywords start with {@code .} for a model's own, and {@code .callee-}. */
final class InterfaceLines {
    private static final Pattern DECLARED = Pattern.compile("([A-Za-z_]\\w*)(?:\\[([1-9]\\d{0,7})])?");

    private InterfaceLines() {}

    static void write(LecWriter out, String start, ModuleInterface signals) {
        out.line(
                start + "inputs",
                signals.declaredInputs().stream().map(InterfaceLines::spell).toArray());
        out.line(
                start + "outputs",
                signals.declaredOutputs().stream().map(InterfaceLines::spell).toArray());
        Stream.concat(signals.declaredInputs().stream(), signals.declaredOutputs().stream())
                .forEach(signal -> signal.valued()
                        .ifPresent(valued -> out.line(
                                start + "value",
                                signal.name(),
                                valued.type(),
                                LecValues.spell(valued.type(), valued.initial()),
                                LecValues.spell(valued.combine()))));
        for (Parameter parameter : signals.parameters()) {
            out.line(
                    start + "param",
                    parameter.name(),
                    parameter.type(),
                    LecValues.spell(parameter.type(), parameter.defaultValue()));
        }
    }

    static ModuleInterface read(LecLines in, String start, String name) {
        Set<String> seen = new HashSet<>();
        List<SignalDeclaration> inputs = declarations(in.expect(start + "inputs"), seen);
        List<SignalDeclaration> outputs = declarations(in.expect(start + "outputs"), seen);
        // Each signal has a wire in both parts, or a word in a call, so a short file cannot make us take much memory.
        long count = Stream.concat(inputs.stream(), outputs.stream())
                .mapToLong(SignalDeclaration::count)
                .sum();
        in.require(count <= in.length(), "an array is too large");
        Map<String, Valued> values = new HashMap<>();
        while (in.accept(start + "value")) {
            String signal = in.word();
            ValueType type = LecValues.type(in);
            long initial = LecValues.value(in, type);
            Combine combine = LecValues.constant(in, Combine.values());
            in.require(seen.contains(signal) && combine.suits(type), "this is no signal's value");
            values.put(signal, new Valued(type, initial, combine));
        }
        List<Parameter> parameters = new ArrayList<>();
        while (in.accept(start + "param")) {
            String parameter = declaration(in, seen).name();
            ValueType type = LecValues.type(in);
            parameters.add(new Parameter(parameter, type, LecValues.value(in, type)));
        }
        return new ModuleInterface(name, valued(inputs, values), valued(outputs, values), parameters);
    }

    private static String spell(SignalDeclaration signal) {
        return signal.element(signal.count());
    }

    private static List<SignalDeclaration> declarations(LecLines in, Set<String> seen) {
        List<SignalDeclaration> declarations = new ArrayList<>();
        while (in.hasWord()) {
            declarations.add(declaration(in, seen));
        }
        return declarations;
    }

    private static SignalDeclaration declaration(LecLines in, Set<String> seen) {
        Matcher declared = DECLARED.matcher(in.word());
        in.require(declared.matches(), "a name is not valid");
        in.require(seen.add(declared.group(1)), "two signals have one name");
        OptionalInt size =
                declared.group(2) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(declared.group(2)));
        return new SignalDeclaration(declared.group(1), size, Optional.empty());
    }

    private static List<SignalDeclaration> valued(List<SignalDeclaration> signals, Map<String, Valued> values) {
        return values.isEmpty()
                ? signals
                : signals.stream()
                        .map(pure -> new SignalDeclaration(
                                pure.name(), pure.size(), Optional.ofNullable(values.get(pure.name()))))
                        .toList();
    }
}
