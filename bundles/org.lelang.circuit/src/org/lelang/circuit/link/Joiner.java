package org.lelang.circuit.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.NetlistBuilder;
import org.lelang.circuit.netlist.WordWire;

/** The netlist of a program while it is linked. It notes each join, so that only the dates that those reach move. */
final class Joiner {
    private final NetlistBuilder netlist = new NetlistBuilder();
    private final List<Dates> pieces = new ArrayList<>();
    private final BitSet joinedReaders = new BitSet();
    private final BitSet joinedOperands = new BitSet();
    private int dated;

    int size() {
        return netlist.size();
    }

    /** Copies a part, and gives the number that its wire 0 has here. */
    int append(Part part) {
        dateOwnWires();
        pieces.add(part.dates());
        dated += part.netlist().size();
        return netlist.append(part.netlist());
    }

    int newDisjunction() {
        return netlist.newDisjunction();
    }

    int newWord(WordWire word) {
        return netlist.newWord(word);
    }

    int and(int... literals) {
        int wire = netlist.newConjunction();
        join(wire, literals);
        return Literal.of(wire);
    }

    void join(int wire, int... literals) {
        for (int literal : literals) {
            join(wire, literal);
        }
    }

    void join(int wire, int literal) {
        netlist.addOperand(wire, literal);
        joinedReaders.set(wire);
        joinedOperands.set(Literal.wire(literal));
    }

    Netlist build() {
        dateOwnWires();
        return netlist.build();
    }

    Dates dates(Netlist built) {
        return Dates.link(built, pieces, joinedReaders, joinedOperands);
    }

    private void dateOwnWires() {
        if (dated < netlist.size()) {
            pieces.add(Dates.unconnected(netlist.size() - dated));
            dated = netlist.size();
        }
    }
}
