package org.lelang.backends.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lelang.circuit.netlist.Literal;

/**
 * The gates whose negation only says that one of some registers is set, as "control rests in this statement" does. Code
 * tests such a selection with a mask on the state wherever it needs it, and so never has to compute or keep it.
 */
public final class Selections {
    /** With more registers a selection would span too many words. */
    private static final int MOST_REGISTERS = 128;
    /** The truth table of a function of so many registers is one word. */
    private static final long[] COLUMNS = {
        0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L
    };
    /** Bounds the search for such a function. */
    private static final int MOST_LEVELS = 4;

    private final Gates gates;
    private final Packs packs;
    private final Map<Integer, int[]> registersOfWire = new HashMap<>();

    Selections(Gates gates, Packs packs) {
        this.gates = gates;
        this.packs = packs;
    }

    /** The literals of the registers that a gate selects, if it is a selection. */
    public Optional<int[]> of(int wire) {
        return Optional.ofNullable(registersOfWire.get(wire));
    }

    /** Looks at a join, after its operands. Together, the decoded states of an automaton select its registers. */
    boolean add(int join) {
        Set<Integer> registers = new TreeSet<>();
        Map<Integer, Long> tables = new HashMap<>();
        List<Integer> decoded = new ArrayList<>();
        long noneDecoded = -1;
        for (int operand : gates.operands(join)) {
            int wire = Literal.wire(operand);
            if (gates.isRegister(wire)) {
                registers.add(Literal.of(wire));
            } else if (registersOfWire.containsKey(wire)) {
                of(wire).ifPresent(inner -> IntStream.of(inner).forEach(registers::add));
            } else if (gates.level(wire) <= MOST_LEVELS && tabulate(wire, tables, decoded)) {
                noneDecoded &= table(operand, tables);
            } else {
                return false;
            }
        }
        long noneSet = -1;
        for (int column = 0; column < decoded.size(); column++) {
            noneSet &= ~COLUMNS[column];
            noneDecoded &= registers.contains(decoded.get(column)) ? ~COLUMNS[column] : -1;
        }
        registers.addAll(decoded);
        if (noneDecoded != noneSet || registers.size() > MOST_REGISTERS) {
            return false;
        }
        registersOfWire.put(join, registers.stream().mapToInt(Integer::intValue).toArray());
        return true;
    }

    /** Gives a wire its truth table, unless it reads more than a few registers that stand alone. */
    private boolean tabulate(int wire, Map<Integer, Long> tables, List<Integer> columns) {
        if (tables.containsKey(wire)) {
            return true;
        }
        long table = -1;
        if (gates.isGate(wire) && !gates.isWord(wire)) {
            for (int operand : gates.operands(wire)) {
                if (!tabulate(Literal.wire(operand), tables, columns)) {
                    return false;
                }
                table &= table(operand, tables);
            }
        } else if (gates.isRegister(wire) && !packs.isPacked(wire) && columns.size() < COLUMNS.length) {
            table = COLUMNS[columns.size()];
            columns.add(Literal.of(wire));
        } else {
            return false;
        }
        tables.put(wire, table);
        return true;
    }

    private static long table(int literal, Map<Integer, Long> tables) {
        return Objects.requireNonNull(tables.get(Literal.wire(literal))) ^ -(literal & 1);
    }
}
