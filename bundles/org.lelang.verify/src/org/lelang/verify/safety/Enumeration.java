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
import org.lelang.verify.logic.Deadline;

/**
 * Breadth-first search over single states, trying every input in each, 64 tries to a machine word. It suits controllers
 * with few inputs and tangled logic, where the other engines spend their time on states that are never reached.
 */
final class Enumeration {
    private static final int MOST_INPUTS = 14;
    private static final int BYTES_A_STATE = 600;

    private final Circuit circuit;
    private final int[] inputWires;
    private final long[] lanes;
    private final List<BitSet> states = new ArrayList<>();
    private final Set<BitSet> seen = new HashSet<>();
    /** For each state but the first, the try that found it: a state's number, then one bit an input. */
    private final List<Long> foundBy = new ArrayList<>();

    private Enumeration(Circuit circuit) {
        this.circuit = circuit;
        inputWires = Arrays.stream(Cones.leaves(circuit, true))
                .filter(wire -> wire < circuit.registerWire(0))
                .toArray();
        lanes = new long[circuit.size()];
    }

    static Outcome decide(Circuit circuit, Deadline deadline) {
        Enumeration search = new Enumeration(circuit);
        return search.inputWires.length > MOST_INPUTS
                ? new Outcome.Unknown("it depends on more than " + MOST_INPUTS + " inputs, too many to try one by one")
                : search.run(deadline);
    }

    private Outcome run(Deadline deadline) {
        BitSet initial = new Machine(circuit).state();
        add(initial, 0);
        long mostStates = Runtime.getRuntime().maxMemory() / (BYTES_A_STATE + circuit.registerCount());
        long first = 0;
        while (first < (long) states.size() << inputWires.length) {
            deadline.check();
            if (states.size() > mostStates) {
                return new Outcome.Unknown("the memory ran out");
            }
            int tries = (int) Math.min(Long.SIZE, ((long) states.size() << inputWires.length) - first);
            evaluate(first, tries);
            int bad = Long.numberOfTrailingZeros(value(circuit.output(0)));
            if (bad < tries) {
                return new Outcome.Violated(runTo(first + bad));
            }
            addSuccessors(first, tries);
            first += tries;
        }
        return new Outcome.Proved("trying all " + Words.count(states.size(), "state"));
    }

    private void evaluate(long first, int tries) {
        Arrays.fill(lanes, 0, circuit.firstGate(), 0);
        for (int lane = 0; lane < tries; lane++) {
            long attempt = first + lane;
            for (int i = 0; i < inputWires.length; i++) {
                lanes[inputWires[i]] |= (attempt >> i & 1) << lane;
            }
            BitSet state = states.get((int) (attempt >> inputWires.length));
            for (int register = state.nextSetBit(0); register >= 0; register = state.nextSetBit(register + 1)) {
                lanes[circuit.registerWire(register)] |= 1L << lane;
            }
        }
        for (int wire = circuit.firstGate(); wire < lanes.length; wire++) {
            lanes[wire] = value(circuit.left(wire)) & value(circuit.right(wire));
        }
    }

    private void addSuccessors(long first, int tries) {
        BitSet[] next = new BitSet[Long.SIZE];
        Arrays.setAll(next, lane -> new BitSet());
        for (int register = 0; register < circuit.registerCount(); register++) {
            for (long set = value(circuit.next(register)); set != 0; set &= set - 1) {
                next[Long.numberOfTrailingZeros(set)].set(register);
            }
        }
        for (int lane = 0; lane < tries; lane++) {
            add(next[lane], first + lane);
        }
    }

    private void add(BitSet state, long attempt) {
        if (seen.add(state)) {
            states.add(state);
            foundBy.add(attempt);
        }
    }

    private List<BitSet> runTo(long last) {
        Deque<BitSet> run = new ArrayDeque<>();
        long attempt = last;
        while (true) {
            BitSet inputs = new BitSet();
            for (int i = 0; i < inputWires.length; i++) {
                inputs.set(inputWires[i] - circuit.inputWire(0), (attempt >> i & 1) != 0);
            }
            run.push(inputs);
            int state = (int) (attempt >> inputWires.length);
            if (state == 0) {
                return List.copyOf(run);
            }
            attempt = foundBy.get(state);
        }
    }

    private long value(int literal) {
        return Literal.isNegated(literal) ? ~lanes[Literal.wire(literal)] : lanes[Literal.wire(literal)];
    }
}
