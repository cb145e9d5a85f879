package org.lelang.circuit.equations;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.RegisterClasses;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Components;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;

/**
 * A program's gates folded into one equation for each signal and register, and for a further wire wherever a formula
 * would grow too wide to read. Registers that are constant or follow another are replaced, as the optimiser does.
 */
public final class EquationSystem {
    private static final int MOST_VARIABLES = 8;

    private final Program program;
    private final boolean finalized;
    private final Rails[] values;
    private final BitSet given = new BitSet();
    private final Unknowns unknowns = new Unknowns();
    private final WordEquations words;
    private final Map<Integer, Unknown> cyclicSignals = new HashMap<>();

    private EquationSystem(Program program, boolean finalized) {
        this.program = program;
        this.finalized = finalized;
        values = new Rails[program.netlist().size()];
        words = new WordEquations(program, unknowns, values);
    }

    /** The def and val equations by level, with their dates. Finalizing makes the def of each input 1. */
    public static String print(Program program, boolean finalized) {

        EquationSystem system = new EquationSystem(program, finalized);
        system.fold();
        String title = program.main().module().name() + (finalized ? ", after" : ", before") + " finalization";
        return new EquationPrinter(system.unknowns).print(title);
    }

    private void fold() {
        List<String> inputs = program.signals().inputs();
        for (int input = 0; input < inputs.size(); input++) {
            give(
                    Program.signalWire(input),
                    unknowns.add(Unknown.Role.INPUT, inputs.get(input)).read(finalized));
        }
        program.signals().outputs().forEach(unknowns::reserve);
        Map<Unknown, Integer> nextWords = giveWords();
        Map<Unknown, Integer> nextWires = giveRegisters();
        Components order = new Components(cutAtCyclicSignals());
        for (int component = 0; component < order.count(); component++) {
            evaluate(order.member(component, 0));
        }
        nextWires.forEach((register, next) -> register.define(values[next]));
        nextWords.forEach((register, next) -> register.define(words.at(next)));
    }

    /** The values given with the inputs, and the stores. Gives the wire of each store's next value. */
    private Map<Unknown, Integer> giveWords() {
        ModuleInterface signals = program.signals();
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            if (signals.valued(signal).isPresent()) {
                unknowns.reserve("?" + signals.signal(signal));
            }
            if (signals.valued(signal).isPresent() && signal < signals.inputs().size()) {
                giveWord(
                        Program.valueWire(signals, signal) + Program.SOURCE,
                        unknowns.add(Unknown.Role.INPUT, "$given_" + signals.signal(signal)));
            }
        }
        Map<Unknown, Integer> nextWires = new LinkedHashMap<>();
        for (CompiledModule.Store store : program.stores()) {
            Unknown register = unknowns.another(Unknown.Role.REGISTER, words.nameOf(store));
            register.startAt(program.netlist().word(store.wire()).type().format(store.initial()));
            giveWord(store.wire(), register);
            nextWires.put(register, store.next());
        }
        return nextWires;
    }

    private void giveWord(int wire, Unknown unknown) {
        given.set(wire);
        words.give(wire, unknown.readWord(true));
    }

    private Map<Unknown, Integer> giveRegisters() {
        Circuit circuit = Finalizer.close(program, StateEncoding.ONE_HOT).circuit();
        int[] standIns = RegisterClasses.of(circuit);
        Map<Unknown, Integer> nextWires = new LinkedHashMap<>();
        for (int i = 0; i < program.registers().size(); i++) {
            CompiledModule.Register register = program.registers().get(i);
            int leader = Literal.wire(standIns[i]) - circuit.registerWire(0);
            if (leader == i) {
                Unknown unknown = unknowns.add(Unknown.Role.REGISTER, i == 0 ? "$boot" : "$r" + i);
                nextWires.put(unknown, register.next());
                give(register.wire(), unknown.read(true));
            } else {
                Rails value = leader < 0
                        ? Rails.FALSE
                        : values[program.registers().get(leader).wire()];
                give(register.wire(), value.negateIf(Literal.isNegated(standIns[i])));
            }
        }
        return nextWires;
    }

    /** Gives the signals of each cycle their variables beforehand, so that nothing has to wait for them. */
    private Edges cutAtCyclicSignals() {
        Edges operands = program.netlist().operands();
        Components knots = new Components(operands);
        IntList from = new IntList();
        IntList to = new IntList();
        for (int wire = 0; wire < operands.size(); wire++) {
            if (knots.isCyclic(knots.of(wire)) && program.signalAt(wire).isPresent()) {
                Unknown signal = newSignal(wire);
                cyclicSignals.put(wire, signal);
                if (program.netlist().isWord(wire)) {
                    words.give(wire, signal.readWord(finalized));
                } else {
                    values[wire] = signal.read(finalized);
                }
            }
        }
        for (int wire = 0; wire < operands.size(); wire++) {
            for (int i = 0; i < operands.count(wire); i++) {
                if (!cyclicSignals.containsKey(operands.target(wire, i))) {
                    from.add(wire);
                    to.add(operands.get(wire, i));
                }
            }
        }
        return Edges.of(operands.size(), from, to);
    }

    private void evaluate(int wire) {
        if (given.get(wire)) {
            return;
        }
        Netlist netlist = program.netlist();
        if (netlist.isWord(wire)) {
            evaluateWord(wire);
            return;
        }
        boolean conjunction = netlist.isConjunction(wire);
        Rails sum = Rails.FALSE;
        for (int i = 0; i < netlist.operandCount(wire); i++) {
            int operand = netlist.operands().target(wire, i);
            if (tooWide(sum, values[operand]) && values[operand].variables().count() > 2) {
                values[operand] = name(newWire(), values[operand]);
            }
            if (tooWide(sum, values[operand])) {
                sum = name(newWire(), sum.negateIf(conjunction)).negateIf(conjunction);
            }
            sum = sum.or(values[operand].negateIf(conjunction != Literal.isNegated(netlist.operand(wire, i))));
        }
        Rails value = sum.negateIf(conjunction);
        Unknown cyclic = cyclicSignals.get(wire);
        if (cyclic != null) {
            cyclic.define(value);
        } else {
            values[wire] = program.signalAt(wire).isPresent() ? name(newSignal(wire), value) : value;
        }
    }

    private void evaluateWord(int wire) {
        WordWire word = program.netlist().word(wire);
        if (word.kind() == WordWire.Kind.TEST) {
            values[wire] = words.test(wire);
        } else if (cyclicSignals.containsKey(wire)) {
            cyclicSignals.get(wire).define(words.evaluate(wire));
        } else if (word.isValue()) {
            Term value = words.evaluate(wire);
            if (program.signalAt(wire).isPresent()) {
                Unknown signal = newSignal(wire);
                signal.define(value);
                value = signal.readWord(value.def().isTrue());
            }
            words.give(wire, value);
        }
    }

    private static boolean tooWide(Rails a, Rails b) {
        return a != Rails.FALSE
                && IntStream.concat(a.variables(), b.variables()).distinct().count() > MOST_VARIABLES;
    }

    private static Rails name(Unknown unknown, Rails value) {
        unknown.define(value);
        return value.variables().findAny().isEmpty()
                ? value
                : unknown.read(value.def().isTrue());
    }

    private void give(int wire, Rails value) {
        given.set(wire);
        values[wire] = value;
    }

    /** A second local of one name, or a second incarnation, is called {@code S#2}. */
    private Unknown newSignal(int wire) {
        String name = (program.netlist().isWord(wire) ? "?" : "")
                + program.signalAt(wire).orElseThrow();
        return program.placementOf(wire).isEmpty()
                ? unknowns.add(Unknown.Role.SIGNAL, name)
                : unknowns.another(Unknown.Role.SIGNAL, name);
    }

    private Unknown newWire() {
        return unknowns.wire("$w");
    }
}
