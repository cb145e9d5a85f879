package org.lelang.circuit.equations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.RegisterClasses;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.netlist.Components;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;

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
    private final List<Unknown> unknowns = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<Integer, Unknown> cyclicSignals = new HashMap<>();

    private EquationSystem(Program program, boolean finalized) {
        this.program = program;
        this.finalized = finalized;
        values = new Rails[program.netlist().size()];
    }

    /** The def and val equations by level, with their dates. Finalizing makes the def of each input 1. */
    public static String print(Program program, boolean finalized) {
        if (program.netlist().hasWords()) {
            throw new DiagnosticException(
                    Code.LIMIT, program.main().site(), "the equations of a program with data cannot be printed");
        }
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
                    newUnknown(Unknown.Role.INPUT, inputs.get(input)).read(finalized));
        }
        program.signals().outputs().forEach(output -> uses.put(output, 1));
        Map<Unknown, Integer> nextWires = giveRegisters();
        Components order = new Components(cutAtCyclicSignals());
        for (int component = 0; component < order.count(); component++) {
            evaluate(order.member(component, 0));
        }
        nextWires.forEach((register, next) -> register.define(values[next]));
    }

    private Map<Unknown, Integer> giveRegisters() {
        Circuit circuit = Finalizer.close(program, StateEncoding.ONE_HOT).circuit();
        int[] standIns = RegisterClasses.of(circuit);
        Map<Unknown, Integer> nextWires = new LinkedHashMap<>();
        for (int i = 0; i < standIns.length; i++) {
            CompiledModule.Register register = program.registers().get(i);
            int leader = Literal.wire(standIns[i]) - circuit.registerWire(0);
            if (leader == i) {
                Unknown unknown = newUnknown(Unknown.Role.REGISTER, i == 0 ? "$boot" : "$r" + i);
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
                values[wire] = signal.read(finalized);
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
        String name = program.signalAt(wire).orElseThrow();
        int use = program.placementOf(wire).isEmpty() ? 1 : uses.getOrDefault(name, 0) + 1;
        return newUnknown(Unknown.Role.SIGNAL, use == 1 ? name : name + "#" + uses.merge(name, 1, Integer::sum));
    }

    private Unknown newWire() {
        return newUnknown(Unknown.Role.WIRE, "$w" + uses.merge("$w", 1, Integer::sum));
    }

    private Unknown newUnknown(Unknown.Role role, String name) {
        Unknown unknown = new Unknown(unknowns.size(), role, name);
        uses.putIfAbsent(name, 1);
        unknowns.add(unknown);
        return unknown;
    }
}
