package org.lelang.verify.safety;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Xi;
import org.lelang.verify.logic.Deadline;

/**
 * Breadth-first search over single states, trying in each the inputs that it listens to, 64 tries to a machine word. It
 * suits controllers that wait for a few inputs at a time, where the other engines spend their time on states that are
 * never reached.
 */
final class Enumeration {
    private static final int MOST_INPUTS = 14;
    private static final int BYTES_A_STATE = 600;

    /** A state, with the number of the one that it was first reached from and the inputs that led from there. */
    private record Reached(BitSet state, int from, BitSet inputs) {}

    private final Circuit circuit;
    private final long[] lanes;
    private final Xi[] known;
    private final List<Reached> states = new ArrayList<>();
    private final Set<BitSet> seen = new HashSet<>();

    private Enumeration(Circuit circuit) {
        this.circuit = circuit;
        lanes = new long[circuit.size()];
        known = new Xi[circuit.size()];
    }

    static Outcome decide(Circuit circuit, Deadline deadline) {
        return new Enumeration(circuit).run(deadline);
    }

    private Outcome run(Deadline deadline) {
        BitSet initial = new Machine(circuit).state();
        seen.add(initial);
        states.add(new Reached(initial, -1, new BitSet()));
        long mostStates = Runtime.getRuntime().maxMemory() / (BYTES_A_STATE + circuit.firstGate());
        for (int number = 0; number < states.size(); number++) {
            BitSet state = states.get(number).state();
            int[] heard = inputsHeardIn(state);
            if (heard.length > MOST_INPUTS) {
                return new Outcome.Unknown("a state listens to more than " + MOST_INPUTS + " inputs, too many to try");
            }
            if (states.size() > mostStates) {
                return new Outcome.Unknown("the memory ran out");
            }
            int tries = Math.min(Long.SIZE, 1 << heard.length);
            for (int first = 0; first < 1 << heard.length; first += tries) {
                deadline.check();
                evaluate(state, heard, first, tries);
                int bad = Long.numberOfTrailingZeros(value(circuit.output(0)));
                if (bad < tries) {
                    return new Outcome.Violated(runTo(number, inputs(heard, first + bad)));
                }
                addSuccessors(number, heard, first, tries);
            }
        }
        return new Outcome.Proved("trying all " + Words.count(states.size(), "state"));
    }

    /** The inputs from which ⊥ reaches the output or a register. The others cannot matter in this state. */
    private int[] inputsHeardIn(BitSet state) {
        Arrays.fill(known, 0, circuit.firstGate(), Xi.ABSENT);
        Arrays.fill(known, circuit.inputWire(0), circuit.registerWire(0), Xi.BOTTOM);
        state.stream().forEach(register -> known[circuit.registerWire(register)] = Xi.PRESENT);
        for (int wire = circuit.firstGate(); wire < known.length; wire++) {
            known[wire] = status(circuit.left(wire)).and(status(circuit.right(wire)));
        }
        BitSet read = new BitSet(known.length);
        read.set(Literal.wire(circuit.output(0)));
        for (int register = 0; register < circuit.registerCount(); register++) {
            read.set(Literal.wire(circuit.next(register)));
        }
        for (int wire = known.length - 1; wire >= circuit.firstGate(); wire--) {
            if (read.get(wire) && !known[wire].def()) {
                read.set(Literal.wire(circuit.left(wire)));
                read.set(Literal.wire(circuit.right(wire)));
            }
        }
        return read.get(circuit.inputWire(0), circuit.registerWire(0)).stream().toArray();
    }

    /** The bits of a try's number give the heard inputs their values. */
    private void evaluate(BitSet state, int[] heard, int first, int tries) {
        Arrays.fill(lanes, 0, circuit.firstGate(), 0);
        state.stream().forEach(register -> lanes[circuit.registerWire(register)] = -1);
        for (int lane = 0; lane < tries; lane++) {
            for (int i = 0; i < heard.length; i++) {
                lanes[circuit.inputWire(heard[i])] |= (first + lane >> i & 1L) << lane;
            }
        }
        for (int wire = circuit.firstGate(); wire < lanes.length; wire++) {
            lanes[wire] = value(circuit.left(wire)) & value(circuit.right(wire));
        }
    }

    private void addSuccessors(int from, int[] heard, int first, int tries) {
        BitSet[] next = new BitSet[tries];
        Arrays.setAll(next, lane -> new BitSet());
        for (int register = 0; register < circuit.registerCount(); register++) {
            for (long set = value(circuit.next(register)) & -1L >>> Long.SIZE - tries; set != 0; set &= set - 1) {
                next[Long.numberOfTrailingZeros(set)].set(register);
            }
        }
        for (int lane = 0; lane < tries; lane++) {
            if (seen.add(next[lane])) {
                states.add(new Reached(next[lane], from, inputs(heard, first + lane)));
            }
        }
    }

    private List<BitSet> runTo(int last, BitSet lastInputs) {
        Deque<BitSet> run = new ArrayDeque<>(List.of(lastInputs));
        for (int number = last; number > 0; number = states.get(number).from()) {
            run.push(states.get(number).inputs());
        }
        return List.copyOf(run);
    }

    private static BitSet inputs(int[] heard, int attempt) {
        BitSet inputs = new BitSet();
        for (int i = 0; i < heard.length; i++) {
            inputs.set(heard[i], (attempt >> i & 1) != 0);
        }
        return inputs;
    }

    private Xi status(int literal) {
        return Literal.isNegated(literal) ? known[Literal.wire(literal)].not() : known[Literal.wire(literal)];
    }

    private long value(int literal) {
        return Literal.isNegated(literal) ? ~lanes[Literal.wire(literal)] : lanes[Literal.wire(literal)];
    }
}
