package org.lelang.circuit.module;

/**
 * The first wires of every {@link Part}: four control wires, the status of each signal of the interface, then what the
 * part emits on each output. An output has both, as the status that a module reads includes its caller's emissions.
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

    /** The number of wires that the ports take, wire 0 included. */
    public static int count(ModuleInterface signals) {
        return emission(signals, signals.outputs().size());
    }

    /** Whether a caller drives this wire. */
    public static boolean isDriven(ModuleInterface signals, int wire) {
        return wire == SET || wire == RESET || wire >= FIRST_STATUS && wire < emission(signals, 0);
    }
}
