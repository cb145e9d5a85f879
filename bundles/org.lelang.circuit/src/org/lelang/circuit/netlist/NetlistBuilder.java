package org.lelang.circuit.netlist;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lelang.base.IntList;

/** Builds a {@link Netlist}. A wire may be given operands at any time. Wire 0 is there from the start. */
public final class NetlistBuilder {
    private final BitSet conjunctions = new BitSet();
    private final IntList readers = new IntList();
    private final IntList operands = new IntList();
    private @Nullable WordWire[] words = {};
    private int size = 1;

    public int size() {
        return size;
    }

    public int newDisjunction() {
        return size++;
    }

    public int newConjunction() {
        conjunctions.set(size);
        return size++;
    }

    public int newWord(WordWire word) {
        if (size >= words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        words[size] = word;
        return size++;
    }

    public WordWire word(int wire) {
        return Objects.requireNonNull(words[wire]);
    }

    public void addOperand(int wire, int literal) {
        readers.add(wire);
        operands.add(literal);
    }

    /** Copies a netlist, and gives the number that its wire 0 has here. */
    public int append(Netlist netlist) {
        int base = size;
        for (int wire = 0; wire < netlist.size(); wire++) {
            int copy = netlist.isWord(wire)
                    ? newWord(netlist.word(wire))
                    : netlist.isConjunction(wire) ? newConjunction() : newDisjunction();
            for (int i = 0; i < netlist.operandCount(wire); i++) {
                addOperand(copy, Literal.shift(netlist.operand(wire, i), base));
            }
        }
        return base;
    }

    public Netlist build() {
        return new Netlist(
                (BitSet) conjunctions.clone(),
                Arrays.copyOf(words, Math.min(words.length, size)),
                Edges.of(size, readers, operands));
    }
}
