package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.List;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;

/** The numbers of a {@link Machine}: those given with inputs, those in registers, and one for each wire. */
final class WordCells implements WordGate.Visitor<WordCells> {
    private final Circuit circuit;
    private final byte[] bits;
    private final long[] numbers;
    private final long[] given;
    private final long[] state;
    /** For each wire, whether it is a real. */
    private final boolean[] real;

    private final List<Incident> misfits = new ArrayList<>();
    private long result;

    WordCells(Circuit circuit, byte[] bits) {
        this.circuit = circuit;
        this.bits = bits;
        numbers = new long[circuit.hasWords() ? circuit.size() : 0];
        real = new boolean[numbers.length];
        for (int wire = 0; wire < real.length; wire++) {
            real[wire] = circuit.type(Literal.of(wire)).isReal();
        }
        given = new long[circuit.signals().hasValues() ? circuit.inputCount() : 0];
        state = new long[circuit.wordRegisters().size()];
    }

    void reset() {
        for (int input = 0; input < given.length; input++) {
            given[input] = circuit.signals().valued(input).map(Valued::initial).orElse(0L);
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
        for (int input = 0; input < given.length; input++) {
            if (bits[circuit.inputWire(input)] != 0
                    && circuit.signals().valued(input).isPresent()
                    && !circuit.signals().valued(input).get().type().contains(given[input])) {
                misfits.add(new Incident(Fault.OVERFLOW, circuit.inputPlace(input)));
            }
        }
    }

    void evaluate(int wire) {
        circuit.wordGate(wire).accept(this);
        numbers[wire] = result;
        bits[wire] = (byte) (result & 1);
    }

    void store() {
        for (int register = 0; register < state.length; register++) {
            state[register] = number(circuit.wordRegisters().get(register).next());
        }
    }

    @Override
    public WordCells constant(WordGate.Constant gate) {
        return gives(gate.value());
    }

    @Override
    public WordCells input(WordGate.Input gate) {
        return gives(gate.type().fit(given[gate.input()]));
    }

    @Override
    public WordCells register(WordGate.Register gate) {
        return gives(state[gate.register()]);
    }

    @Override
    public WordCells select(WordGate.Select gate) {
        boolean holds = bits[Literal.wire(gate.condition())] != 0 != Literal.isNegated(gate.condition());
        return gives(number(holds ? gate.then() : gate.otherwise()));
    }

    @Override
    public WordCells apply(WordGate.Apply gate) {
        return gives(Arithmetic.apply(
                gate.operator(), real[Literal.wire(gate.left())], number(gate.left()), number(gate.right())));
    }

    @Override
    public WordCells overflows(WordGate.Overflows gate) {
        return gives(Arithmetic.ofBool(Arithmetic.overflows(
                gate.operator(), real[Literal.wire(gate.left())], number(gate.left()), number(gate.right()))));
    }

    /** The result goes to a field, since a visitor would box it. */
    private WordCells gives(long value) {
        result = value;
        return this;
    }
}
