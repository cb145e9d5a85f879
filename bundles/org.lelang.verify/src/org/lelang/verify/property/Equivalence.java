package org.lelang.verify.property;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lelang.base.IntList;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Prover;

/** Whether two programs give the same outputs for every sequence of inputs. Signals are matched by name. */
public final class Equivalence {
    private final Circuit first;
    private final Circuit second;
    private final String firstName;
    private final String secondName;

    /** Takes each program with what to call it. */
    public Equivalence(Circuit first, String firstName, Circuit second, String secondName) {
        first.requireBits("a comparison");
        second.requireBits("a comparison");
        this.firstName = firstName;
        this.secondName = secondName;
        this.first = first;
        this.second = second;
    }

    /** How the interfaces differ, a sentence each; if they do, there is nothing to {@link #check}. */
    public List<String> interfaceDifferences() {
        List<String> differences = new ArrayList<>();
        addDifferences(differences, first.signals(), firstName, second.signals(), secondName);
        addDifferences(differences, second.signals(), secondName, first.signals(), firstName);
        return differences;
    }

    /** A violation's inputs are numbered as the first program numbers them. */
    public Outcome check(Engine engine, Deadline deadline) {
        Circuit miter = miter();
        int differs = miter.output(miter.outputCount() - 1);
        return Prover.never(miter, differs, engine, deadline);
    }

    /** What an outcome means, in a sentence. */
    public String describe(Outcome outcome) {
        if (outcome instanceof Outcome.Violated run) {
            return "in instant " + run.inputs().size() + ", " + String.join(", and ", differences(run));
        }
        return outcome instanceof Outcome.Proved proved
                ? "they answer alike in every run (by " + proved.method() + ")"
                : ((Outcome.Unknown) outcome).reason();
    }

    private List<String> differences(Outcome.Violated run) {
        Machine machine = new Machine(miter());
        BitSet last = new BitSet();
        for (BitSet inputs : run.inputs()) {
            last = machine.react(inputs);
        }
        List<String> outputs = first.signals().outputs();
        List<String> sentences = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            BitSet only = last.get(side * outputs.size(), (side + 1) * outputs.size());
            only.andNot(last.get((1 - side) * outputs.size(), (2 - side) * outputs.size()));
            if (!only.isEmpty()) {
                sentences.add("only " + (side == 0 ? firstName : secondName) + " emits "
                        + Words.list(only.stream().mapToObj(outputs::get).toList()));
            }
        }
        return sentences;
    }

    /**
     * Both programs on the same inputs. The outputs are the first's, the second's in that order, and whether any
     * differ.
     */
    private Circuit miter() {
        Product product = new Product(List.of(first, second));
        CircuitBuilder builder = product.builder();
        Map<String, Integer> ofFirst = product.connect(0, product.inputs());
        Map<String, Integer> ofSecond = product.connect(1, product.inputs());
        ofFirst.forEach(builder::addOutput);
        IntList differences = new IntList();
        ofFirst.forEach((name, literal) -> {
            int other = Objects.requireNonNull(ofSecond.get(name));
            builder.addOutput(name + "'", other);
            differences.add(builder.xor(literal, other));
        });
        builder.addOutput("differ", builder.orAll(differences.toArray()));
        return builder.build();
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
