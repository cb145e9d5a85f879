package org.lelang.circuit.lec;

import java.util.List;
import org.lelang.base.IntList;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.NetlistBuilder;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** Reads the wires of a part, each with its equation. */
final class EquationReader {
    /** The wires, with the origin of each. */
    record Equations(Netlist netlist, Dates dates, int[] origins) {}

    private final LecLines in;
    private final NetlistBuilder netlist = new NetlistBuilder();
    private int highestOperand;

    EquationReader(LecLines in) {
        this.in = in;
    }

    Equations read(ModuleInterface signals, int originCount) {
        IntList early = new IntList();
        IntList late = new IntList();
        IntList origins = new IntList();
        while (in.accept(".wire")) {
            int wire = origins.size();
            in.require(in.number(in.word(), 1, wire + 1) == wire, "the wires are out of order");
            early.add(in.number());
            late.add(in.number());
            origins.add(in.index(originCount));
            if (wire > 0 && in.accept(".names")) {
                cube();
            } else if (wire > 0 && in.accept(".word")) {
                word();
            } else if (wire > 0) {
                netlist.newDisjunction();
            }
        }
        in.require(origins.size() >= Ports.count(signals) && highestOperand < origins.size(), "a wire is missing");
        Netlist built = netlist.build();
        checkPorts(signals, built);
        in.require(new WireSorts(built).allFit(), "a wire has the wrong operands");
        Dates dates = Dates.restore(built, early.toArray(), late.toArray())
                .orElseThrow(() -> in.fault("the dates are not those of the equations"));
        return new Equations(built, dates, origins.toArray());
    }

    private void checkPorts(ModuleInterface signals, Netlist built) {
        List<WordWire> words = Ports.words(signals);
        int firstWord = Ports.count(signals) - words.size();
        for (int port = 0; port < Ports.count(signals); port++) {
            in.require(
                    port < firstWord
                            ? !built.isConjunction(port) && !built.isWord(port)
                            : built.isWord(port)
                                    && built.word(port).equals(words.get(port - firstWord))
                                    && (built.word(port).isEmissions() || built.operandCount(port) == 0),
                    "a port is not what the interface says");
        }
    }

    private void cube() {
        List<String> names = in.words();
        String cube = in.firstWord();
        boolean conjunction = in.index(2) == 1;
        in.require(cube.length() == names.size() - 1, "the cube does not fit its wires");
        int wire = conjunction ? netlist.newConjunction() : netlist.newDisjunction();
        in.require(in.number(names.get(cube.length()), 1, wire + 1) == wire, "the equation is for another wire");
        for (int i = 0; i < cube.length(); i++) {
            in.require(cube.charAt(i) == '0' || cube.charAt(i) == '1', "a cube holds only 0 and 1");
            add(wire, names.get(i), cube.charAt(i) == '1' != conjunction);
        }
    }

    private void word() {
        WordWire.Kind kind = LecValues.constant(in, WordWire.Kind.values());
        ValueType type = LecValues.type(in);
        int wire = netlist.newWord(
                switch (kind) {
                    case CONSTANT -> WordWire.constant(type, LecValues.value(in, type));
                    case APPLY -> WordWire.apply(LecValues.constant(in, Operator.values()), type);
                    case JOIN -> WordWire.join(type, LecValues.constant(in, Combine.values()));
                    default -> WordWire.of(kind, type);
                });
        for (String operand : in.words()) {
            boolean negated = operand.startsWith("~");
            add(wire, operand.substring(negated ? 1 : 0), negated);
        }
    }

    private void add(int wire, String name, boolean negated) {
        int operand = in.number(name, 1, Linker.MOST_WIRES);
        highestOperand = Math.max(highestOperand, operand);
        netlist.addOperand(wire, Literal.negateIf(Literal.of(operand), negated));
    }
}
