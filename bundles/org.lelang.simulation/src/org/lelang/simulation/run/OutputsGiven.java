package org.lelang.simulation.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.ValueType;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.compiler.trace.TraceValues;
import org.lelang.simulation.model.Watch;

/**
 * The outputs of an instant by their names, so that those of two versions of a program can be compared.
 *
 * @param values as a trace writes them. An expected output may lack its own: then any will do.
 */
public record OutputsGiven(List<String> names, Map<String, String> values) {
    public Xi status(Watch output) {
        return Xi.of(names.contains(output.name()));
    }

    public Optional<String> value(Watch output) {
        return Optional.ofNullable(values.get(output.name()));
    }

    /** Whether an output that has this status and this value is as it is here. */
    public boolean agrees(Watch output, Xi status, OptionalLong value) {
        String actual = value.isPresent() ? output.type().orElseThrow().format(value.getAsLong()) : "";
        return status == status(output) && value(output).stream().allMatch(wanted -> isSame(wanted, actual));
    }

    static OutputsGiven of(ModuleInterface signals, TraceSide outputs) {
        Map<String, String> values = new HashMap<>();
        outputs.values()
                .forEach((output, value) -> values.put(
                        signals.outputs().get(output),
                        signals.valued(signals.inputs().size() + output)
                                .orElseThrow()
                                .type()
                                .format(value)));
        return new OutputsGiven(
                outputs.present().stream().mapToObj(signals.outputs()::get).toList(), Map.copyOf(values));
    }

    OutputsGiven renamed(Map<String, String> newNames) {
        UnaryOperator<String> rename = name -> newNames.getOrDefault(name, name);
        return newNames.isEmpty()
                ? this
                : new OutputsGiven(
                        names.stream().map(rename).toList(),
                        values.entrySet().stream()
                                .collect(Collectors.toMap(value -> rename.apply(value.getKey()), Map.Entry::getValue)));
    }

    /** How some outputs differ from these, if they do. */
    Optional<Difference> against(int instant, OutputsGiven actual) {
        boolean same = Set.copyOf(names).equals(Set.copyOf(actual.names))
                && values.entrySet().stream()
                        .allMatch(value -> isSame(value.getValue(), actual.values.getOrDefault(value.getKey(), "")));
        return same ? Optional.empty() : Optional.of(new Difference(instant, this, actual));
    }

    /** An edit may have made a real of an integer. */
    private static boolean isSame(String wanted, String actual) {
        if (wanted.equals(actual)) {
            return true;
        }
        OptionalLong number = TraceValues.parse(wanted, ValueType.REAL);
        return number.isPresent() && number.equals(TraceValues.parse(actual, ValueType.REAL));
    }

    List<String> words() {
        return names.stream()
                .map(name -> values.containsKey(name) ? name + "(" + values.get(name) + ")" : name)
                .toList();
    }
}
