package org.lelang.verify.property;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.problem.Graft;

/** Circuits side by side in one, each reading the signals known so far by name. */
final class Product {
    /** The literals of a signal. The value is false if it has none, and means nothing while it is absent. */
    record Wires(int status, int value) {}

    private final CircuitBuilder builder;
    private final List<Graft> copies;
    private final List<Circuit> parts;

    /** The inputs are those of the first circuit. The outputs are these, or else any pure ones. */
    Product(List<Circuit> parts, List<SignalDeclaration> outputs) {
        this.parts = parts;
        ModuleInterface first = parts.get(0).signals();
        builder = new CircuitBuilder(new ModuleInterface(first.name(), first.declaredInputs(), outputs, List.of()));
        copies = parts.stream()
                .map(part -> new Graft(part, builder, part::initial))
                .toList();
    }

    CircuitBuilder builder() {
        return builder;
    }

    Graft copy(int part) {
        return copies.get(part);
    }

    /** The inputs, in a map that the caller may add to. */
    Map<String, Wires> inputs() {
        ModuleInterface signals = parts.get(0).signals();
        Map<String, Wires> inputs = new LinkedHashMap<>();
        for (int input = 0; input < signals.inputs().size(); input++) {
            int value = signals.valued(input).isPresent() ? builder.words().input(input) : Literal.FALSE;
            inputs.put(signals.signal(input), new Wires(builder.input(input), value));
        }
        return inputs;
    }

    /** Copies a part's logic, with a signal for each of its inputs, and gives its outputs. */
    Map<String, Wires> connect(int index, Map<String, Wires> signals) {
        Circuit part = parts.get(index);
        Graft copy = copies.get(index);
        for (int input = 0; input < part.inputCount(); input++) {
            Wires given = Objects.requireNonNull(signals.get(part.signals().signal(input)));
            copy.drive(input, given.status(), given.value());
        }
        copy.complete();
        Map<String, Wires> outputs = new LinkedHashMap<>();
        for (int output = 0; output < part.outputCount(); output++) {
            outputs.put(
                    part.signals().outputs().get(output),
                    new Wires(copy.get(part.output(output)), copy.get(part.outputValue(output))));
        }
        return outputs;
    }

    /** The declared value of each signal of an interface, by its name. */
    static Map<String, Optional<Valued>> declared(ModuleInterface signals) {
        Map<String, Optional<Valued>> declared = new LinkedHashMap<>();
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            declared.put(signals.signal(signal), signals.valued(signal));
        }
        return declared;
    }
}
