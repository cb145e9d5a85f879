package org.lelang.compiler.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.module.ModuleInterface;

/**
 * The inputs or the outputs of one instant, each numbered from 0.
 *
 * @param values of those that are present and have one. An expected output may lack it: then any will do.
 */
public record TraceSide(BitSet present, Map<Integer, Long> values) {
    public TraceSide {
        values = Map.copyOf(values);
    }

    public static TraceSide pure(BitSet present) {
        return new TraceSide(present, Map.of());
    }

    /** Runs one instant with these inputs, and gives its outputs. */
    public TraceSide playOn(Reactor program) {
        values.forEach(program::setInputValue);
        BitSet outputs = program.react(present);
        ModuleInterface signals = program.signals();
        if (!signals.hasValues()) {
            return pure(outputs);
        }
        Map<Integer, Long> given = new HashMap<>();
        outputs.stream()
                .filter(output ->
                        signals.valued(signals.inputs().size() + output).isPresent())
                .forEach(output -> given.put(output, program.outputValue(output)));
        return new TraceSide(outputs, given);
    }

    /** Whether a program's outputs are these expected ones. */
    public boolean isMetBy(TraceSide actual) {
        return present.equals(actual.present) && actual.values.entrySet().containsAll(values.entrySet());
    }

    /** Each as a trace writes it, such as {@code Req[3]} or {@code Temp(21)}. */
    public List<String> words(ModuleInterface signals, boolean areOutputs) {
        int first = areOutputs ? signals.inputs().size() : 0;
        List<String> words = new ArrayList<>();
        for (int number = present.nextSetBit(0); number >= 0; number = present.nextSetBit(number + 1)) {
            Long value = values.isEmpty() ? null : values.get(number);
            String name = signals.signal(first + number);
            words.add(
                    value == null
                            ? name
                            : name + "("
                                    + signals.valued(first + number)
                                            .orElseThrow()
                                            .type()
                                            .format(value) + ")");
        }
        return words;
    }
}
