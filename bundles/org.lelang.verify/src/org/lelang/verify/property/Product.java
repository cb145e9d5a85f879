package org.lelang.verify.property;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;

/** Circuits side by side in one, each reading the signals known so far by name. */
final class Product {
    private final CircuitBuilder builder;
    private final Map<String, Integer> inputs = new LinkedHashMap<>();
    private final List<int[]> wires = new ArrayList<>();
    private final List<Circuit> parts;

    /** The inputs are those of the first circuit. More registers may be added until the first {@link #connect}. */
    Product(List<Circuit> parts) {
        this.parts = parts;
        ModuleInterface first = parts.get(0).signals();
        builder = new CircuitBuilder(first.name(), first.inputs());
        first.inputs().forEach(input -> inputs.put(input, builder.input(inputs.size())));
        for (Circuit part : parts) {
            int[] literals = new int[part.size()];
            for (int register = 0; register < part.registerCount(); register++) {
                literals[part.registerWire(register)] = builder.addRegister(part.initial(register));
            }
            wires.add(literals);
        }
    }

    CircuitBuilder builder() {
        return builder;
    }

    /** The literal of each input, in a map that the caller may add to. */
    Map<String, Integer> inputs() {
        return new LinkedHashMap<>(inputs);
    }

    /** Copies a part's logic, with a literal for each of its inputs, and gives the literals of its outputs. */
    Map<String, Integer> connect(int index, Map<String, Integer> signals) {
        Circuit part = parts.get(index);
        int[] literals = wires.get(index);
        for (int input = 0; input < part.inputCount(); input++) {
            literals[part.inputWire(input)] =
                    Objects.requireNonNull(signals.get(part.signals().inputs().get(input)));
        }
        builder.copyGates(part, literals);
        for (int register = 0; register < part.registerCount(); register++) {
            builder.setNext(literals[part.registerWire(register)], Literal.map(part.next(register), literals));
        }
        Map<String, Integer> outputs = new LinkedHashMap<>();
        part.signals()
                .outputs()
                .forEach(output -> outputs.put(output, Literal.map(part.output(outputs.size()), literals)));
        return outputs;
    }
}
