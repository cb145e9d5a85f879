package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.circuit.value.ValueType;

/** The numbers of a {@link Machine}: those given with inputs, those in registers, and one for each wire. */
final class WordCells {
    private final Circuit circuit;
    private final byte[] bits;
    private final long[] numbers;
    private final long[] given;
    private final long[] state;
    private final int[] nextWires;
    private final int[] valuedInputs;
    private final ValueType[] inputTypes;
    /** For each word gate, what works out its value. */
    private final LongSupplier[] gates;

    private final List<Incident> misfits = new ArrayList<>();

    WordCells(Circuit circuit, byte[] bits) {
        this.circuit = circuit;
        this.bits = bits;
        ModuleInterface signals = circuit.signals();
        numbers = new long[circuit.hasWords() ? circuit.size() : 0];
        given = new long[signals.hasValues() ? circuit.inputCount() : 0];
        state = new long[circuit.wordRegisters().size()];
        nextWires = new int[state.length];
        for (int register = 0; register < state.length; register++) {
            nextWires[register] =
                    Literal.wire(circuit.wordRegisters().get(register).next());
        }
        valuedInputs = new int[signals.valuedBefore(circuit.inputCount())];
        inputTypes = new ValueType[valuedInputs.length];
        for (int i = 0; i < valuedInputs.length; i++) {
            valuedInputs[i] = signals.valuedSignal(i);
            inputTypes[i] = signals.valued(valuedInputs[i]).orElseThrow().type();
        }
        gates = new LongSupplier[numbers.length];
        for (int wire = 0; wire < gates.length; wire++) {
            if (circuit.isWordGate(wire)) {
                gates[wire] = circuit.wordGate(wire).accept(new Evaluation());
                evaluate(wire);
            }
        }
    }

    void reset() {
        for (int input : valuedInputs) {
            given[input] = circuit.signals().valued(input).orElseThrow().initial();
        }
        for (int register = 0; register < state.length; register++) {
            state[register] = circuit.wordRegisters().get(register).initial();
        }
        misfits.clear();
    }

    void give(int input, long value) {
        given[input] = value;
    }

    /** The registers themselves. */
    long[] state() {
        return state;
    }

    long number(int literal) {
        return numbers[Literal.wire(literal)];
    }

    /** The overflows of the last instant's inputs. */
    List<Incident> misfits() {
        return misfits;
    }

    /** Starts an instant whose statuses are in the cells. */
    void begin() {
        misfits.clear();
        for (int i = 0; i < valuedInputs.length; i++) {
            int input = valuedInputs[i];
            if (!inputTypes[i].contains(given[input]) && bits[circuit.inputWire(input)] != 0) {
                misfits.add(new Incident(Fault.OVERFLOW, circuit.inputPlace(input)));
            }
        }
    }

    void evaluate(int wire) {
        long result = gates[wire].getAsLong();
        numbers[wire] = result;
        bits[wire] = (byte) (result & 1);
    }

    /** Takes wires. It goes by a mask, since a branch on inputs is hard to predict. */
    void select(int wire, int condition, int then, int otherwise) {
        long holds = -bits[condition];
        numbers[wire] = numbers[then] & holds | numbers[otherwise] & ~holds;
    }

    void store() {
        for (int register = 0; register < state.length; register++) {
            state[register] = numbers[nextWires[register]];
        }
    }

    private final class Evaluation implements WordGate.Visitor<LongSupplier> {
        @Override
        public LongSupplier constant(WordGate.Constant gate) {
            return gate::value;
        }

        @Override
        public LongSupplier input(WordGate.Input gate) {
            return () -> gate.type().fit(given[gate.input()]);
        }

        @Override
        public LongSupplier register(WordGate.Register gate) {
            return () -> state[gate.register()];
        }

        @Override
        public LongSupplier select(WordGate.Select gate) {
            return () -> number(
                    bits[Literal.wire(gate.condition())] != (gate.condition() & 1) ? gate.then() : gate.otherwise());
        }

        @Override
        public LongSupplier apply(WordGate.Apply gate) {
            boolean real = circuit.type(gate.left()).isReal();
            return () -> Arithmetic.apply(gate.operator(), real, number(gate.left()), number(gate.right()));
        }

        @Override
        public LongSupplier overflows(WordGate.Overflows gate) {
            boolean real = circuit.type(gate.left()).isReal();
            return () -> Arithmetic.ofBool(
                    Arithmetic.overflows(gate.operator(), real, number(gate.left()), number(gate.right())));
        }
    }
}
