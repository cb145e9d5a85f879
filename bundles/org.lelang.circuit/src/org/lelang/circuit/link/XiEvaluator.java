package org.lelang.circuit.link;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.Xi;

/**
 * Evaluates one instant of a linked program by propagating facts, never guessing. It needs no order, so it takes cycles
 * and ⊥ inputs, and leaves ⊥ exactly the wires that the facts do not decide.
 */
public final class XiEvaluator {
    private final Program program;
    private final Netlist netlist;
    private final Edges readers;

    public XiEvaluator(Program program) {
        this.program = program;
        netlist = program.netlist();
        readers = netlist.readers();
    }

    /** The registers of the first instant, by their index in the program. */
    public static BitSet initialState() {
        BitSet state = new BitSet();
        state.set(0);
        return state;
    }

    /** The status of every wire, given the registers and the status of each input. */
    public Xi[] react(BitSet state, IntFunction<Xi> input) {
        Xi[] values = new Xi[netlist.size()];
        int[] unknownOperands = new int[netlist.size()];
        for (int wire = 0; wire < values.length; wire++) {
            unknownOperands[wire] = netlist.operandCount(wire);
            values[wire] = Xi.of(netlist.isConjunction(wire)).when(unknownOperands[wire] == 0);
        }
        state.stream()
                .forEach(register -> values[program.registers().get(register).wire()] = Xi.PRESENT);
        for (int i = 0; i < program.signals().inputs().size(); i++) {
            values[Program.signalWire(i)] = input.apply(i);
        }
        IntList facts = new IntList();
        IntStream.range(0, values.length).filter(wire -> values[wire].def()).forEach(facts::add);
        while (!facts.isEmpty()) {
            int wire = facts.pop();
            for (int i = 0; i < readers.count(wire); i++) {
                int reader = readers.target(wire, i);
                boolean operand = values[wire].val() != Literal.isNegated(readers.get(wire, i));
                boolean decides = --unknownOperands[reader] == 0 || operand != netlist.isConjunction(reader);
                if (decides && !values[reader].def()) {
                    values[reader] = Xi.of(operand);
                    facts.add(reader);
                }
            }
        }
        return values;
    }

    /** The registers of the next instant, after a reaction that settled every wire. */
    public BitSet nextState(Xi[] values) {
        BitSet state = new BitSet();
        List<Register> registers = program.registers();
        for (int i = 0; i < registers.size(); i++) {
            state.set(i, values[registers.get(i).next()].val());
        }
        return state;
    }
}
