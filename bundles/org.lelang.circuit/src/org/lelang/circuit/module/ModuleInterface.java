package org.lelang.circuit.module;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.IntList;

/**
 * All that a caller is compiled against: a module's name, signals and parameters, in the order of their declarations.
 * Each element of an array is a signal, and signals are numbered inputs first.
 */
public final class ModuleInterface {
    private final String name;
    private final List<SignalDeclaration> declaredInputs;
    private final List<SignalDeclaration> declaredOutputs;
    private final List<Parameter> parameters;
    private final List<SignalDeclaration> declarationOfSignal = new ArrayList<>();
    private final List<String> inputs;
    private final List<String> outputs;
    /** For each signal, and for their end, how many before it have a value. */
    private final int[] valuedBefore;

    private final IntList valuedSignals = new IntList();

    public ModuleInterface(
            String name, List<SignalDeclaration> inputs, List<SignalDeclaration> outputs, List<Parameter> parameters) {
        this.name = name;
        declaredInputs = List.copyOf(inputs);
        declaredOutputs = List.copyOf(outputs);
        this.parameters = List.copyOf(parameters);
        this.inputs = expand(inputs);
        this.outputs = expand(outputs);
        valuedBefore = new int[signalCount() + 1];
        for (int signal = 0; signal < signalCount(); signal++) {
            if (valued(signal).isPresent()) {
                valuedSignals.add(signal);
            }
            valuedBefore[signal + 1] = valuedSignals.size();
        }
    }

    /** A pure interface. */
    public ModuleInterface(String name, List<String> inputs, List<String> outputs) {
        this(name, pure(inputs), pure(outputs), List.of());
    }

    public String name() {
        return name;
    }

    /** The name of each input signal, such as {@code S} or {@code Req[3]}. */
    public List<String> inputs() {
        return inputs;
    }

    public List<String> outputs() {
        return outputs;
    }

    public List<SignalDeclaration> declaredInputs() {
        return declaredInputs;
    }

    public List<SignalDeclaration> declaredOutputs() {
        return declaredOutputs;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** What a caller can name: the inputs, the outputs and the parameters, an array as one. */
    public List<String> declaredNames() {
        return Stream.concat(
                        Stream.concat(declaredInputs.stream(), declaredOutputs.stream())
                                .map(SignalDeclaration::name),
                        parameters.stream().map(Parameter::name))
                .toList();
    }

    public int signalCount() {
        return declarationOfSignal.size();
    }

    public String signal(int index) {
        return index < inputs.size() ? inputs.get(index) : outputs.get(index - inputs.size());
    }

    public List<String> signals() {
        List<String> all = new ArrayList<>(inputs);
        all.addAll(outputs);
        return Collections.unmodifiableList(all);
    }

    public SignalDeclaration declaration(int signal) {
        return declarationOfSignal.get(signal);
    }

    /** Absent for a pure signal. */
    public Optional<Valued> valued(int signal) {
        return declaration(signal).valued();
    }

    /** How many of the signals before this one have a value. {@link #signalCount} stands for their end. */
    public int valuedBefore(int signal) {
        return valuedBefore[signal];
    }

    /** The signal with a value that has so many of those before it. */
    public int valuedSignal(int before) {
        return valuedSignals.get(before);
    }

    public boolean hasValues() {
        return valuedBefore(signalCount()) > 0;
    }

    /** Whether it has no value, no array and no parameter. */
    public boolean isPure() {
        return !hasValues()
                && parameters.isEmpty()
                && declarationOfSignal.stream().allMatch(signal -> signal.size().isEmpty());
    }

    public ModuleInterface named(String newName) {
        return new ModuleInterface(newName, declaredInputs, declaredOutputs, parameters);
    }

    /** The same inputs and parameters, with pure outputs of these names. */
    public ModuleInterface withOutputs(List<String> names) {
        return new ModuleInterface(name, declaredInputs, pure(names), parameters);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof ModuleInterface that
                        && name.equals(that.name)
                        && declaredInputs.equals(that.declaredInputs)
                        && declaredOutputs.equals(that.declaredOutputs)
                        && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, inputs, outputs);
    }

    @Override
    public String toString() {
        return name + " " + declaredInputs + " " + declaredOutputs + " " + parameters;
    }

    private static List<SignalDeclaration> pure(List<String> names) {
        List<SignalDeclaration> declarations = new ArrayList<>(names.size());
        for (String signal : names) {
            declarations.add(SignalDeclaration.pure(signal));
        }
        return declarations;
    }

    private List<String> expand(List<SignalDeclaration> declarations) {
        List<String> names = new ArrayList<>(declarations.size());
        for (SignalDeclaration declaration : declarations) {
            for (int index = 0; index < declaration.count(); index++) {
                names.add(declaration.element(index));
                declarationOfSignal.add(declaration);
            }
        }
        return Collections.unmodifiableList(names);
    }
}
