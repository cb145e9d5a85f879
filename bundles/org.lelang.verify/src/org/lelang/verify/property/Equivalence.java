package org.lelang.verify.property;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lelang.base.IntList;
import org.lelang.base.Words;
import org.lelang.circuit.bits.BitPorts;
import org.lelang.circuit.bits.Blaster;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.LeNames;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Graft;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Prover;

/**
 * Whether two programs give the same outputs, with the same values, for every sequence of inputs. Signals are matched
 * by name. Against a netlist whose ports are its bits, a program with data is compared bit by bit.
 */
public final class Equivalence {
    private final Circuit first;
    private final Circuit second;
    private final String firstName;
    private final String secondName;

    /** Takes each program with what to call it. */
    public Equivalence(Circuit first, String firstName, Circuit second, String secondName) {
        this.firstName = firstName;
        this.secondName = secondName;
        this.first = toMeet(first, second);
        this.second = toMeet(second, first);
    }

    /** The program whose signals number a violation's inputs, and whose outputs its trace shows. */
    public Circuit first() {
        return first;
    }

    /** How the interfaces differ, a sentence each; if they do, there is nothing to {@link #check}. */
    public List<String> interfaceDifferences() {
        List<String> differences = new ArrayList<>();
        addDifferences(differences, first.signals(), firstName, second.signals(), secondName);
        addDifferences(differences, second.signals(), secondName, first.signals(), firstName);
        Map<String, Optional<Valued>> theirs = Product.declared(second.signals());
        Set<String> inputs = new HashSet<>(first.signals().inputs());
        Product.declared(first.signals()).forEach((name, valued) -> {
            Optional<ValueType> own = valued.map(Valued::type);
            Optional<ValueType> other = theirs.getOrDefault(name, valued).map(Valued::type);
            if (inputs.contains(name)
                    ? !own.equals(other)
                    : !own.map(ValueType::kind).equals(other.map(ValueType::kind))) {
                differences.add(name + " is " + own.map(ValueType::toString).orElse("pure") + " in " + firstName
                        + ", but " + other.map(ValueType::toString).orElse("pure") + " in " + secondName);
            }
        });
        return differences;
    }

    /** A violation's inputs are numbered as the first program numbers them. */
    public Outcome check(Engine engine, Deadline deadline) {
        Circuit miter = miter();
        Circuit paired = miter.hasWords() ? Twins.merged(miter) : miter;
        return Prover.never(paired, paired.output(0), engine, deadline);
    }

    /** What an outcome means, in a sentence. */
    public String describe(Outcome outcome) {
        if (outcome instanceof Outcome.Violated run) {
            return Ruling.when(run) + ", " + String.join(", and ", differences(run));
        }
        return outcome instanceof Outcome.Proved proved
                ? "they answer alike in every run (by " + proved.method() + ")"
                : ((Outcome.Unknown) outcome).reason();
    }

    private List<String> differences(Outcome.Violated found) {
        Map<String, String> ofFirst = lastOutputs(first, found.run());
        Map<String, String> ofSecond = lastOutputs(second, found.run().renumbered(first.signals(), second.signals()));
        List<String> sentences = new ArrayList<>();
        addOnly(sentences, firstName, ofFirst.keySet(), ofSecond.keySet());
        addOnly(sentences, secondName, ofSecond.keySet(), ofFirst.keySet());
        ofFirst.forEach((name, value) -> {
            if (!ofSecond.getOrDefault(name, value).equals(value)) {
                sentences.add(name + " is " + value + " in " + firstName + " but " + ofSecond.get(name) + " in "
                        + secondName);
            }
        });
        return sentences;
    }

    private static void addOnly(List<String> sentences, String program, Set<String> own, Set<String> other) {
        List<String> only = own.stream().filter(name -> !other.contains(name)).toList();
        if (!only.isEmpty()) {
            sentences.add("only " + program + " emits " + Words.list(only));
        }
    }

    /** Those that are present at the end of a run, each with its value as text. */
    private static Map<String, String> lastOutputs(Circuit program, Stimulus run) {
        Machine machine = new Machine(program);
        run.playOn(machine);
        Map<String, String> present = new LinkedHashMap<>();
        for (int output = 0; output < program.outputCount(); output++) {
            long value = machine.word(program.outputValue(output));
            if (machine.value(program.output(output))) {
                present.put(
                        program.signals().outputs().get(output),
                        program.signals()
                                .valued(program.inputCount() + output)
                                .map(valued -> valued.type().format(value))
                                .orElse(""));
            }
        }
        return present;
    }

    /** Both programs on the same inputs. Its output says that they differ. */
    private Circuit miter() {
        Product product = new Product(List.of(first, second), List.of());
        CircuitBuilder builder = product.builder();
        Map<String, Product.Wires> ofFirst = product.connect(0, product.inputs());
        Map<String, Product.Wires> ofSecond = product.connect(1, product.inputs());
        IntList differences = new IntList();
        ofFirst.forEach((name, own) -> {
            Product.Wires other = Objects.requireNonNull(ofSecond.get(name));
            int unequal = builder.words().apply(Operator.NOT_EQUAL, own.value(), other.value());
            differences.add(builder.or(builder.xor(own.status(), other.status()), builder.and(own.status(), unequal)));
        });
        builder.addOutput("differ", builder.orAll(differences.toArray()));
        return builder.build();
    }

    /** The program itself, or its bits if those are exactly the signals of the other. */
    private static Circuit toMeet(Circuit program, Circuit other) {
        if (program.signals().isPure() || !other.signals().isPure() || Blaster.hasReals(program)) {
            return program;
        }
        ModuleInterface flat = new BitPorts(program.signals()).flat();
        List<String> names = LeNames.of(flat.signals(), List.of());
        if (flat.signals().equals(program.signals().signals())
                || !Set.copyOf(names).equals(Set.copyOf(other.signals().signals()))) {
            return program;
        }
        int inputs = flat.inputs().size();
        Circuit bits = SafetyProblem.bits(program.withChecks(List.of()));
        CircuitBuilder named = new CircuitBuilder(flat.name(), names.subList(0, inputs));
        Graft copy = new Graft(bits, named, bits::initial).sharingInputs().complete();
        for (int output = 0; output < bits.outputCount(); output++) {
            named.addOutput(names.get(inputs + output), copy.get(bits.output(output)));
        }
        return named.build();
    }

    private static void addDifferences(
            List<String> differences, ModuleInterface own, String ownName, ModuleInterface other, String otherName) {
        Set<String> otherSignals = new HashSet<>(other.signals());
        Set<String> otherOutputs = new HashSet<>(other.outputs());
        BiConsumer<Stream<String>, String> add = (signals, sentence) -> {
            List<String> names = signals.toList();
            if (!names.isEmpty()) {
                differences.add(sentence + Words.list(names));
            }
        };
        add.accept(
                own.inputs().stream().filter(signal -> !otherSignals.contains(signal)),
                "inputs of " + ownName + " only: ");
        add.accept(
                own.outputs().stream().filter(signal -> !otherSignals.contains(signal)),
                "outputs of " + ownName + " only: ");
        add.accept(
                own.inputs().stream().filter(otherOutputs::contains),
                "inputs of " + ownName + " but outputs of " + otherName + ": ");
    }
}
