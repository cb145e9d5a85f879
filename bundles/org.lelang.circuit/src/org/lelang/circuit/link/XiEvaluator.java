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
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.netlist.Xi;

/**
 * Evaluates one instant of a linked program by propagating facts, never guessing. It needs no order, so it takes cycles
 * and ⊥ inputs, and leaves ⊥ exactly the wires that the facts do not decide. Of a word it tells only that: one that is
 * known is present.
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

    /** The status of every wire, given the registers and the status of each input. Each test of data is left ⊥. */
    public Xi[] react(BitSet state, IntFunction<Xi> input) {
        return react(state, input, test -> Xi.BOTTOM);
    }

    /** The same, given how the test of data on each wire comes out once its value is known. */
    public Xi[] react(BitSet state, IntFunction<Xi> input, IntFunction<Xi> test) {
        Xi[] values = new Xi[netlist.size()];
        int[] unknownOperands = new int[netlist.size()];
        for (int wire = 0; wire < values.length; wire++) {
            unknownOperands[wire] = netlist.operandCount(wire);
            values[wire] =
                    Xi.of(netlist.isConjunction(wire) || netlist.isWord(wire)).when(unknownOperands[wire] == 0);
        }
        state.get(0, program.registers().size()).stream()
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
                if (netlist.isWord(reader)) {
                    if (!values[reader].def() && (--unknownOperands[reader] == 0 || isChosen(reader, values))) {
                        values[reader] =
                                netlist.word(reader).kind() == WordWire.Kind.TEST ? test.apply(reader) : Xi.PRESENT;
                        if (values[reader].def()) {
                            facts.add(reader);
                        }
                    }
                    continue;
                }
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

    /** Whether a word is known although an operand may not be. */
    private boolean isChosen(int wire, Xi[] values) {
        WordWire.Kind kind = netlist.word(wire).kind();
        if (kind != WordWire.Kind.CHOICE) {
            return kind == WordWire.Kind.EMISSION && operand(wire, 0, values) == Xi.ABSENT;
        }
        int chosen = netlist.operandCount(wire) - 1;
        while (chosen > 0 && operand(wire, chosen - 1, values) == Xi.ABSENT) {
            chosen -= 2;
        }
        return operand(wire, chosen, values).def()
                && (chosen == 0 || operand(wire, chosen - 1, values).def());
    }

    private Xi operand(int wire, int index, Xi[] values) {
        Xi value = values[netlist.operands().target(wire, index)];
        return Literal.isNegated(netlist.operand(wire, index)) ? value.not() : value;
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
