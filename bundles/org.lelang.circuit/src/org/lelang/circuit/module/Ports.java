package org.lelang.circuit.module;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lelang.circuit.netlist.WordWire;

/**
 * The first wires of every {@link Part}: four control wires, the status of each signal of the interface, then what the
 * part emits on each output. An output has both, as the status that a module reads includes its caller's emissions.
 *
 * <p>The words follow: the value and the last value of each signal that has one, each parameter, and for each output
 * with a value the bag of what the part emits. Its owner joins those, since its combine decides.
 */
public final class Ports {
    /** In: starts the module, or in the resuming part lets it react. A strong abort holds it low. */
    public static final int SET = 1;
    /** In: the module reacts, but keeps no control for the next instant. */
    public static final int RESET = 2;
    /** Out: the module ends in this instant ("ready to leave"). */
    public static final int RTL = 3;
    /** Out, of the resuming part: control rested in the module. It depends on registers alone. */
    public static final int ACTIVE = 4;

    private static final int FIRST_STATUS = 5;

    private Ports() {}

    public static int status(int signal) {
        return FIRST_STATUS + signal;
    }

    public static int emission(ModuleInterface signals, int output) {
        return FIRST_STATUS + signals.signalCount() + output;
    }

    public static int value(ModuleInterface signals, int signal) {
        return emission(signals, signals.outputs().size()) + 2 * signals.valuedBefore(signal);
    }

    /** {@code pre(?S)}. */
    public static int lastValue(ModuleInterface signals, int signal) {
        return value(signals, signal) + 1;
    }

    /** What sets a parameter is made of constants alone once it is linked, so both parts read it from their caller. */
    public static int parameter(ModuleInterface signals, int parameter) {
        return value(signals, signals.signalCount()) + parameter;
    }

    public static int bag(ModuleInterface signals, int output) {
        int inputs = signals.inputs().size();
        return parameter(signals, signals.parameters().size())
                + signals.valuedBefore(inputs + output)
                - signals.valuedBefore(inputs);
    }

    /** The number of wires that the ports take, wire 0 included. */
    public static int count(ModuleInterface signals) {
        return bag(signals, signals.outputs().size());
    }

    /** What each of the ports that are words is. */
    public static List<WordWire> words(ModuleInterface signals) {
        List<WordWire> values = new ArrayList<>();
        List<WordWire> bags = new ArrayList<>();
        for (int signal = 0; signal < signals.signalCount() && signals.hasValues(); signal++) {
            boolean output = signal >= signals.inputs().size();
            signals.valued(signal).ifPresent(valued -> {
                values.addAll(Collections.nCopies(2, WordWire.of(WordWire.Kind.COPY, valued.type())));
                if (output) {
                    bags.add(WordWire.of(WordWire.Kind.BAG, valued.type()));
                }
            });
        }
        signals.parameters().forEach(parameter -> values.add(WordWire.of(WordWire.Kind.COPY, parameter.type())));
        values.addAll(bags);
        return values;
    }

    public static boolean isStatus(ModuleInterface signals, int wire) {
        return wire >= FIRST_STATUS && wire < emission(signals, 0);
    }

    /** Whether a caller drives this wire. */
    public static boolean isDriven(ModuleInterface signals, int wire) {
        return wire == SET
                || wire == RESET
                || isStatus(signals, wire)
                || wire >= value(signals, 0) && wire < bag(signals, 0);
    }
}
