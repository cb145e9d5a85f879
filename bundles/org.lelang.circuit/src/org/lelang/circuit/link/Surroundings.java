package org.lelang.circuit.link;

import java.util.ArrayList;
import java.util.List;
import org.lelang.circuit.module.CompiledModule.Store;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.netlist.WordWire.Kind;

/** The first wires of a {@link Program}, which stand for the main module's caller and own its interface's signals. */
final class Surroundings {
    private final Joiner netlist;
    private final ModuleInterface signals;
    private final List<Store> stores = new ArrayList<>();
    private final int firstParameter;

    Surroundings(Joiner netlist, ModuleInterface signals) {
        this.netlist = netlist;
        this.signals = signals;
        while (netlist.size() < Program.signalWire(signals.signalCount())) {
            netlist.newDisjunction();
        }
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            if (signals.valued(signal).isPresent()) {
                addValue(signal, signals.valued(signal).get());
            }
        }
        firstParameter = netlist.size();
        for (Parameter parameter : signals.parameters()) {
            netlist.newWord(WordWire.constant(parameter.type(), parameter.defaultValue()));
        }
    }

    /** The last value of each signal that has one. */
    List<Store> stores() {
        return stores;
    }

    /** Joins the ports of a part of the main module, whose wires are numbered from {@code base}. */
    void connect(int base, int set) {
        netlist.join(base + Ports.SET, set);
        int inputs = signals.inputs().size();
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            netlist.join(base + Ports.status(signal), Literal.of(Program.signalWire(signal)));
            if (signal >= inputs) {
                netlist.join(Program.signalWire(signal), Literal.of(base + Ports.emission(signals, signal - inputs)));
            }
            if (signals.valued(signal).isEmpty()) {
                continue;
            }
            int value = Program.valueWire(signals, signal);
            netlist.join(base + Ports.value(signals, signal), Literal.of(value));
            netlist.join(base + Ports.lastValue(signals, signal), Literal.of(value + Program.LAST));
            if (signal >= inputs) {
                netlist.join(value + Program.SOURCE, Literal.of(base + Ports.bag(signals, signal - inputs)));
            }
        }
        for (int parameter = 0; parameter < signals.parameters().size(); parameter++) {
            netlist.join(base + Ports.parameter(signals, parameter), Literal.of(firstParameter + parameter));
        }
    }

    private void addValue(int signal, Valued valued) {
        boolean input = signal < signals.inputs().size();
        int status = Literal.of(Program.signalWire(signal));
        int value = netlist.newWord(
                input ? WordWire.of(Kind.CHOICE, valued.type()) : WordWire.join(valued.type(), valued.combine()));
        int last = netlist.newWord(WordWire.of(Kind.COPY, valued.type()));
        int source = netlist.newWord(WordWire.of(input ? Kind.COPY : Kind.BAG, valued.type()));
        if (input) {
            netlist.join(value, Literal.of(last), status, Literal.of(source));
        } else {
            netlist.join(value, status, Literal.of(source), Literal.of(last));
        }
        stores.add(new Store(last, value, valued.initial()));
    }
}
