package org.lelang.verify.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * A new circuit that holds the logic of another, with changes. A <em>map</em> has, for each wire of the source, its
 * literal here, or {@link #UNSET}. As in any builder, all registers of one bit come before the first gate.
 */
public final class Graft {
    public static final int UNSET = -1;

    private final Circuit source;
    private final CircuitBuilder builder;
    private final int[] map;
    private final Map<Integer, Integer> values = new HashMap<>();

    /** Adds the source's registers of one bit to a builder. Its inputs are for the caller to set. */
    public Graft(Circuit source, CircuitBuilder builder, IntPredicate initial) {
        this.source = source;
        this.builder = builder;
        map = new int[source.size()];
        Arrays.fill(map, 1, map.length, UNSET);
        for (int register = 0; register < source.registerCount(); register++) {
            map[source.registerWire(register)] = builder.addRegister(initial.test(register), source.owner(register));
        }
    }

    public static Graft of(Circuit source) {
        return of(source, List.of(), List.of());
    }

    /** A copy with the source's inputs and then others, and with these outputs, or else any pure ones. */
    public static Graft of(Circuit source, List<SignalDeclaration> moreInputs, List<SignalDeclaration> outputs) {
        ModuleInterface signals = source.signals();
        List<SignalDeclaration> inputs = new ArrayList<>(signals.declaredInputs());
        inputs.addAll(moreInputs);
        CircuitBuilder builder = new CircuitBuilder(new ModuleInterface(signals.name(), inputs, outputs, List.of()));
        return new Graft(source, builder, source::initial).sharingInputs();
    }

    /** An input that stands for any value of a type. */
    public static SignalDeclaration freeInput(ValueType type) {
        return type.isBool() ? SignalDeclaration.pure("") : SignalDeclaration.of("", Valued.of(type));
    }

    /** Gives each input of the source the builder's input of the same number. */
    public Graft sharingInputs() {
        for (int input = 0; input < source.inputCount(); input++) {
            map[source.inputWire(input)] = builder.input(input);
        }
        return this;
    }

    public CircuitBuilder builder() {
        return builder;
    }

    /** The literal of a {@link #freeInput}, counted among the added ones. */
    public int free(int added, ValueType type) {
        return free(builder, source.inputCount() + added, type);
    }

    /** A run gives values only to the inputs that are present, so an absent one reads as a constant. */
    public static int free(CircuitBuilder builder, int input, ValueType type) {
        WordBuilder words = builder.words();
        return type.isBool()
                ? builder.input(input)
                : words.select(builder.input(input), words.input(input), words.constant(type, type.defaultValue()));
    }

    /** Puts a literal in the place of a wire, before {@link #copyGates}. */
    public void set(int wire, int literal) {
        map[wire] = literal;
    }

    public int get(int literal) {
        return Literal.map(literal, map);
    }

    /** Copies the gates that were not set. */
    public Graft copyGates() {
        fill(map);
        return this;
    }

    /** The map of a second copy of the gates, on the same inputs and bits, where word registers read otherwise. */
    public int[] copyGatesAgain(int[] wordRegisters) {
        int[] second = map.clone();
        Arrays.fill(second, source.firstGate(), second.length, UNSET);
        for (int register = 0; register < wordRegisters.length; register++) {
            second[Literal.wire(source.wordRegisters().get(register).literal())] = wordRegisters[register];
        }
        fill(second);
        return second;
    }

    /** Gives each register its next value. One whose place was taken by another literal is left alone. */
    public Graft closeRegisters(IntPredicate isKept) {
        for (int register = 0; register < source.registerCount(); register++) {
            if (isKept.test(source.registerWire(register))) {
                builder.setNext(map[source.registerWire(register)], get(source.next(register)));
            }
        }
        for (WordRegister register : source.wordRegisters()) {
            if (isKept.test(Literal.wire(register.literal()))) {
                builder.words().setNext(get(register.literal()), get(register.next()));
            }
        }
        return this;
    }

    /** Copies the gates, and closes all registers. */
    public Graft complete() {
        return copyGates().closeRegisters(wire -> true);
    }

    /** Adds the source's outputs and checks. */
    public Graft keepResults() {
        for (int output = 0; output < source.outputCount(); output++) {
            builder.addOutput(
                    source.signals().outputs().get(output),
                    get(source.output(output)),
                    get(source.outputValue(output)));
        }
        source.checks().forEach(check -> builder.addCheck(check.at(get(check.literal()))));
        return this;
    }

    /** Drives an input of the source. The value is ignored if it takes none. */
    public void drive(int input, int status, int value) {
        map[source.inputWire(input)] = status;
        values.put(input, value);
    }

    /** The source as it goes on from the present state of a machine that runs it. */
    public static Graft from(Circuit source, Machine machine) {
        BitSet state = machine.state();
        Graft copy = new Graft(source, new CircuitBuilder(source.signals().withOutputs(List.of())), state::get);
        for (WordRegister register : source.wordRegisters()) {
            copy.set(
                    Literal.wire(register.literal()),
                    copy.builder.words().addRegister(register.type(), machine.word(register.next()), register.owner()));
        }
        return copy.sharingInputs().complete();
    }

    private void fill(int[] literals) {
        for (int wire = source.firstGate(); wire < source.size(); wire++) {
            if (source.isWordGate(wire)
                    && source.wordGate(wire) instanceof WordGate.Input given
                    && values.containsKey(given.input())) {
                literals[wire] = values.get(given.input());
            } else if (literals[wire] == UNSET) {
                literals[wire] = source.isWordGate(wire)
                        ? builder.words().copy(source, source.wordGate(wire), literals)
                        : builder.and(
                                Literal.map(source.left(wire), literals), Literal.map(source.right(wire), literals));
            }
        }
    }
}
