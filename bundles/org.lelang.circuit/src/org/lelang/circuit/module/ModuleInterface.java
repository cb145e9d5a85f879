package org.lelang.circuit.module;

import java.util.List;
import java.util.stream.Stream;

/** A module's name and signals, in the order of their declarations. */
public record ModuleInterface(String name, List<String> inputs, List<String> outputs) {
    public ModuleInterface {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
    }

    public int signalCount() {
        return inputs.size() + outputs.size();
    }

    /** Signals are numbered inputs first. */
    public String signal(int index) {
        return index < inputs.size() ? inputs.get(index) : outputs.get(index - inputs.size());
    }

    public List<String> signals() {
        return Stream.concat(inputs.stream(), outputs.stream()).toList();
    }
}
