package org.lelang.backends.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;

/**
 * The answer of a small circuit to every input in every state that it can reach. State 0 is the first.
 *
 * @param entries a row a state, with a column for each set of inputs: the next state's number above a bit an output
 */
public record StateTable(int states, int[] entries) {
    private static final int MOST_ENTRIES = 2048;
    /** A table may take this many entries for each gate and register that it replaces. */
    private static final int ENTRIES_PER_WIRE = 16;
    /** Less logic than this is as fast as a table. */
    private static final int FEWEST_WIRES = 8;

    private static final int MOST_WIRES = 2048;

    /** None if the table would be too large or no gain, or if there are numbers or faults. */
    public static Optional<StateTable> of(Circuit circuit) {
        if (circuit.hasWords() || !circuit.checks().isEmpty()) {
            return Optional.empty();
        }
        int wires = circuit.gateCount() + circuit.registerCount();
        int mostEntries = Math.min(MOST_ENTRIES, ENTRIES_PER_WIRE * wires);
        int mostStates = circuit.inputCount() < Integer.SIZE ? mostEntries >> circuit.inputCount() : 0;
        int stateBits = Integer.SIZE - Integer.numberOfLeadingZeros(mostStates);
        if (wires < FEWEST_WIRES || wires > MOST_WIRES || stateBits + circuit.outputCount() >= Integer.SIZE) {
            return Optional.empty();
        }
        Machine machine = new Machine(circuit);
        List<BitSet> states = new ArrayList<>(List.of(machine.state()));
        Map<BitSet, Integer> numbers = new HashMap<>(Map.of(machine.state(), 0));
        IntList entries = new IntList();
        for (int state = 0; state < states.size(); state++) {
            if (states.size() > mostStates) {
                return Optional.empty();
            }
            for (long inputs = 0; inputs < 1 << circuit.inputCount(); inputs++) {
                machine.restore(states.get(state));
                int outputs = machine.react(BitSet.valueOf(new long[] {inputs})).stream()
                        .map(bit -> 1 << bit)
                        .sum();
                int next = numbers.computeIfAbsent(machine.state(), fresh -> {
                    states.add(fresh);
                    return states.size() - 1;
                });
                entries.add(next << circuit.outputCount() | outputs);
            }
        }
        return Optional.of(new StateTable(states.size(), entries.toArray()));
    }
}
