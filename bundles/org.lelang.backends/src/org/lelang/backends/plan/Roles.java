package org.lelang.backends.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;

/**
 * Finds the wires that play one role in a circuit, as the same gate of many instances does. Each wire gets a colour,
 * which is refined by the colours of what it reads and of what reads it (Weisfeiler and Leman, 1968).
 */
final class Roles {
    /** Fewer wires than this are not worth a word. */
    static final int FEWEST_MEMBERS = 8;
    /** Stopping early keeps the stages of a long pipeline together, all but those near its ends. */
    private static final int MOST_ROUNDS = 16;

    /** The colour only guides; the rest is what the wires of one word must have in common. */
    private record Role(long colour, boolean register, int level, int operands) {}

    private final Gates gates;
    private final int[] wires;
    private final Edges neighbours;
    private long[] colours;

    Roles(Gates gates) {
        this.gates = gates;
        Circuit circuit = gates.circuit();
        wires = IntStream.concat(IntStream.range(1, circuit.firstGate()), IntStream.of(gates.wires()))
                .toArray();
        colours = new long[circuit.size()];
        IntList from = new IntList();
        IntList to = new IntList();
        for (int wire : wires) {
            colours[wire] = mix(gates.isRegister(wire) ? -1 : gates.level(wire) + 1);
            for (int literal : reads(wire)) {
                from.add(wire);
                to.add(literal);
                from.add(Literal.wire(literal));
                to.add(Literal.of(wire));
            }
        }
        for (int output = 0; output < circuit.outputCount(); output++) {
            colours[Literal.wire(circuit.output(output))] += Literal.isNegated(circuit.output(output)) ? 1 : 1 << 20;
        }
        neighbours = Edges.of(circuit.size(), from, to);
    }

    /** For each wire, those that it reads and those that read it. */
    Edges neighbours() {
        return neighbours;
    }

    /** The roles that enough wires share, each with its wires in the circuit's order. Those of inputs come first. */
    List<int[]> shared() {
        int count = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            refine();
            long[] sorted = IntStream.of(wires)
                    .mapToLong(wire -> colours[wire])
                    .sorted()
                    .toArray();
            if (IntStream.range(FEWEST_MEMBERS - 1, sorted.length)
                    .noneMatch(i -> sorted[i] == sorted[i - FEWEST_MEMBERS + 1])) {
                return List.of();
            }
            int before = count;
            count = (int) IntStream.range(1, sorted.length)
                    .filter(i -> sorted[i] != sorted[i - 1])
                    .count();
            if (count == before) {
                break;
            }
        }
        Map<Role, IntList> members = new LinkedHashMap<>();
        for (int wire : wires) {
            Role role = new Role(colours[wire], gates.isRegister(wire), gates.level(wire), gates.operands(wire).length);
            if (!gates.isWord(wire)) {
                members.computeIfAbsent(role, first -> new IntList()).add(wire);
            }
        }
        return members.values().stream()
                .filter(role -> role.size() >= FEWEST_MEMBERS)
                .map(IntList::toArray)
                .toList();
    }

    private void refine() {
        long[] refined = new long[colours.length];
        for (int wire : wires) {
            refined[wire] += mix(colours[wire]);
            for (int literal : reads(wire)) {
                int sign = Literal.isNegated(literal) ? 1 : 0;
                refined[wire] += mix(colours[Literal.wire(literal)] + 1 + sign);
                refined[Literal.wire(literal)] += mix(colours[wire] + 3 + sign);
            }
        }
        colours = refined;
    }

    private int[] reads(int wire) {
        return gates.isRegister(wire) ? new int[] {gates.next(wire)} : gates.operands(wire);
    }

    private static long mix(long value) {
        long mixed = (value ^ value >>> 31) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 29) * 0xD6E8FEB86659FD93L;
        return mixed ^ mixed >>> 32;
    }
}
