package org.lelang.circuit.equations;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.NetlistBuilder;

/** Dates the equations that some signal needs, and prints them by level. */
final class EquationPrinter {
    private final List<Unknown> unknowns;

    private final Unknowns names;

    EquationPrinter(Unknowns names) {
        this.names = names;
        unknowns = names.all();
    }

    String print(String title) {
        BitSet needed = needed();
        Dates dates = date(needed);
        StringBuilder out = new StringBuilder("# " + title + ". Each equation follows its [early, late] dates.\n");
        if (needed.stream().anyMatch(index -> unknowns.get(index).role() == Unknown.Role.REGISTER)) {
            out.append("# $boot starts at 1 and the other registers at 0; $r' is $r in the next instant.\n");
        }
        needed.stream()
                .mapToObj(unknowns::get)
                .filter(unknown -> !unknown.start().equals("0"))
                .forEach(register -> out.append("# " + register.name() + " starts at " + register.start() + ".\n"));
        int level = -1;
        for (int wire : dates.order()) {
            if (wire == 0 || !needed.get(wire - 1)) {
                continue;
            }
            if (dates.early(wire) != level) {
                level = dates.early(wire);
                out.append("level ").append(level).append('\n');
            }
            Unknown unknown = unknowns.get(wire - 1);
            String start = "  [" + level + ", " + dates.late(wire) + "]  " + unknown.name()
                    + (unknown.role() == Unknown.Role.REGISTER ? "'" : "");
            out.append(start)
                    .append("_def = ")
                    .append(names.print(unknown.def()))
                    .append('\n');
            out.append(start).append("_val = ").append(unknown.val(names)).append('\n');
        }
        return out.toString();
    }

    private BitSet needed() {
        BitSet needed = new BitSet();
        IntList pending = new IntList();
        IntStream.range(0, unknowns.size())
                .filter(i -> unknowns.get(i).role() == Unknown.Role.SIGNAL)
                .forEach(pending::add);
        while (!pending.isEmpty()) {
            int index = pending.pop();
            if (!needed.get(index) && unknowns.get(index).role() != Unknown.Role.INPUT) {
                needed.set(index);
                reads(index).forEach(pending::add);
            }
        }
        return needed;
    }

    /** Inputs and registers are free variables, so an equation that reads nothing else has level 0. */
    private Dates date(BitSet needed) {
        NetlistBuilder graph = new NetlistBuilder();
        for (int index = 0; index < unknowns.size(); index++) {
            int wire = graph.newDisjunction();
            if (needed.get(index)) {
                reads(index)
                        .filter(read -> needed.get(read) && unknowns.get(read).role() != Unknown.Role.REGISTER)
                        .forEach(read -> graph.addOperand(wire, Literal.of(read + 1)));
            }
        }
        return Dates.sort(graph.build());
    }

    private IntStream reads(int index) {
        return unknowns.get(index).reads();
    }
}
