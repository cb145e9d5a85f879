package org.lelang.verify.problem;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.circuit.bits.Blaster;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.logic.Deadline;

/**
 * Whether the literal {@code bad} is never true in a run in which {@code assumed} has been true in every instant, that
 * one included.
 */
public record SafetyProblem(Circuit circuit, int assumed, int bad) {
    private static final int CHECK_MASK = 0x3FF;

    /** The same problem, with the same inputs, on as little logic as simplification leaves. */
    public SafetyProblem reduced() {
        Circuit reduced = Optimiser.optimise(circuit.withOutputs(List.of("bad", "assumed"), bad, assumed));
        return new SafetyProblem(reduced, reduced.output(1), reduced.output(0));
    }

    /**
     * A circuit with the same inputs. Its first output is true where the problem is violated, and its second for as
     * long as the assumption has held.
     */
    public Circuit folded() {
        if (assumed == Literal.TRUE) {
            return circuit.withOutputs(List.of("bad", "assumed"), bad, assumed);
        }
        Graft copy = Graft.of(circuit);
        CircuitBuilder builder = copy.builder();
        int before = builder.addRegister(true);
        int still = builder.and(before, copy.complete().get(assumed));
        builder.setNext(before, still);
        builder.addOutput("bad", builder.and(still, copy.get(bad)));
        builder.addOutput("assumed", still);
        return builder.build();
    }

    /** A problem that is violated if any of the literals is. */
    public static SafetyProblem ofAny(Circuit circuit, int assumed, int... literals) {
        if (literals.length == 1) {
            return new SafetyProblem(circuit, assumed, literals[0]);
        }
        Graft copy = Graft.of(circuit).complete();
        int any = copy.builder().orAll(Arrays.stream(literals).map(copy::get).toArray());
        return new SafetyProblem(copy.builder().build(), copy.get(assumed), any);
    }

    /** The same problem with inputs in the place of these wires, after its own. It has every run of this, and more. */
    public SafetyProblem freeing(BitSet wires) {
        int[] freed = wires.stream().toArray();
        Graft copy = Graft.of(
                circuit,
                wires.stream()
                        .mapToObj(wire -> Graft.freeInput(circuit.type(Literal.of(wire))))
                        .toList(),
                List.of());
        for (int i = 0; i < freed.length; i++) {
            copy.set(freed[i], copy.free(i, circuit.type(Literal.of(freed[i]))));
        }
        copy.copyGates().closeRegisters(wire -> !wires.get(wire));
        return new SafetyProblem(copy.builder().build(), copy.get(assumed), copy.get(bad));
    }

    public boolean computesReals() {
        return IntStream.range(0, circuit.size())
                .anyMatch(wire -> circuit.type(Literal.of(wire)).isReal());
    }

    /**
     * A problem that can be blasted, in which whatever is made from a real is free, and an input of that type is pure.
     * It has every run of this one, and more.
     */
    public SafetyProblem withoutReals() {
        if (!Blaster.hasReals(circuit)) {
            return this;
        }
        BitSet fromReals = new BitSet();
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            fromReals.set(
                    wire,
                    !circuit.type(Literal.of(wire)).isReal()
                            && Arrays.stream(Fanin.operands(circuit, wire))
                                    .anyMatch(operand -> circuit.type(operand).isReal()));
        }
        SafetyProblem freed = freeing(fromReals).reduced();
        List<SignalDeclaration> inputs = freed.circuit.signals().declaredInputs().stream()
                .map(input -> new SignalDeclaration(
                        input.name(), input.size(), input.valued().filter(valued -> !valued.type()
                                .isReal())))
                .toList();
        CircuitBuilder builder = new CircuitBuilder(new ModuleInterface("", inputs, List.of(), List.of()));
        Graft copy = new Graft(freed.circuit, builder, freed.circuit::initial)
                .sharingInputs()
                .complete();
        return new SafetyProblem(builder.build(), copy.get(freed.assumed), copy.get(freed.bad));
    }

    /** The first output of the {@link #folded} problem, from bits alone. It must have no reals. */
    public Circuit blasted() {
        Circuit folded = folded();
        Circuit violated = folded.withOutputs(List.of("bad"), folded.output(0));
        if (circuit.hasWords()) {
            return Optimiser.optimise(bits(violated));
        }
        return assumed == Literal.TRUE ? Optimiser.coneOfInfluence(violated) : Optimiser.optimise(violated);
    }

    /** Throws a {@link DiagnosticException} if the circuit is too large for that. */
    public static Circuit bits(Circuit circuit) {
        return Blaster.blast(circuit, Location.startOf(Path.of("")));
    }

    /** The same problem, but only in the first instants, which a new register counts. */
    public SafetyProblem within(long instants) {
        Graft copy = Graft.of(circuit).complete();
        CircuitBuilder builder = copy.builder();
        WordBuilder words = builder.words();
        int elapsed = words.addRegister(ValueType.range(0, instants), 0, Optional.empty());
        words.setNext(elapsed, words.apply(Operator.ADD, elapsed, words.integer(1)));
        int early = builder.and(copy.get(assumed), words.apply(Operator.LESS, elapsed, words.integer(instants)));
        return new SafetyProblem(builder.build(), early, copy.get(bad));
    }

    /** The part of a run up to its first violation, if it has one. */
    public Optional<Stimulus> violation(Stimulus run, Deadline deadline) {
        Machine machine = new Machine(circuit);
        long instants = 0;
        for (Stimulus.Stretch stretch : run.stretches()) {
            for (long time = 0; time < stretch.times(); time++) {
                stretch.playOn(machine);
                if ((++instants & CHECK_MASK) == 0) {
                    deadline.check();
                }
                if (!machine.value(assumed)) {
                    return Optional.empty();
                } else if (machine.value(bad)) {
                    return Optional.of(run.prefix(instants));
                }
            }
        }
        return Optional.empty();
    }
}
