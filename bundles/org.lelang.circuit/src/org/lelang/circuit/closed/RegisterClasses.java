package org.lelang.circuit.closed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.lelang.circuit.netlist.Literal;

/**
 * Finds the registers that are constant, or always equal or opposite to another, by induction over instants (van Eijk,
 * "Sequential equivalence checking based on structural similarities", 2000). Two next states count as equal only when
 * sharing gates makes them one literal, so no solver is needed.
 */
public final class RegisterClasses {
    /** Gate visits after which the optimistic search gives way to the cautious one. */
    private static final long MOST_WORK = 8_000_000;

    private static final int CAUTIOUS_ROUNDS = 3;
    private static final int CONSTANT = -1;

    private RegisterClasses() {}

    /**
     * For each register, a literal of the circuit with its value in every instant: a constant, or a register no later.
     */
    public static int[] of(Circuit circuit) {
        // A class holds the registers that differ from their initial values at the same instants. Assuming one class
        // and splitting it finds the most, but proves nothing until it is stable, and a chain takes a round a register.
        int[] leaders = new int[circuit.registerCount()];
        Arrays.fill(leaders, CONSTANT);
        for (long work = circuit.size(); work < MOST_WORK; work += circuit.size()) {
            int[] split = regroup(circuit, leaders, true);
            if (Arrays.equals(split, leaders)) {
                return literals(circuit, leaders);
            }
            leaders = split;
        }
        // Merging from nothing is sound after every round.
        Arrays.setAll(leaders, register -> register);
        for (int round = 0; round < CAUTIOUS_ROUNDS; round++) {
            int[] merged = regroup(circuit, leaders, false);
            if (Arrays.equals(merged, leaders)) {
                break;
            }
            leaders = merged;
        }
        return literals(circuit, leaders);
    }

    /** Groups the registers by their next states, given that the present ones follow the leaders. */
    private static int[] regroup(Circuit circuit, int[] leaders, boolean withinClasses) {
        CircuitBuilder scratch = new CircuitBuilder(circuit.signals());
        int[] literalOfWire = new int[circuit.size()];
        Arrays.setAll(literalOfWire, Literal::of);
        int[] assumed = literals(circuit, leaders);
        for (int register = 0; register < leaders.length; register++) {
            scratch.addRegister(false);
            literalOfWire[circuit.registerWire(register)] = assumed[register];
        }
        scratch.copyGates(circuit, literalOfWire);
        Map<Long, Integer> leaderOfKey = new HashMap<>();
        leaderOfKey.put(key(CONSTANT, Literal.FALSE), CONSTANT);
        int[] result = new int[leaders.length];
        for (int register = 0; register < leaders.length; register++) {
            int change =
                    Literal.negateIf(Literal.map(circuit.next(register), literalOfWire), circuit.initial(register));
            Integer earlier =
                    leaderOfKey.putIfAbsent(key(withinClasses ? leaders[register] : CONSTANT, change), register);
            result[register] = earlier == null ? register : earlier;
        }
        return result;
    }

    /** The odd factor spreads the bits without making two keys equal. */
    private static long key(int leader, int literal) {
        return ((long) leader << 32 | literal) * 0x9E3779B97F4A7C15L;
    }

    private static int[] literals(Circuit circuit, int[] leaders) {
        int[] literals = new int[leaders.length];
        for (int register = 0; register < leaders.length; register++) {
            int leader = leaders[register];
            int changed = leader == CONSTANT
                    ? Literal.FALSE
                    : Literal.negateIf(Literal.of(circuit.registerWire(leader)), circuit.initial(leader));
            literals[register] = Literal.negateIf(changed, circuit.initial(register));
        }
        return literals;
    }
}
