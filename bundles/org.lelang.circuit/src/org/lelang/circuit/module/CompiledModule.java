package org.lelang.circuit.module;

import java.util.List;
import java.util.Optional;

/**
 * One module as ξ equations. It knows its callees by name and interface only.
 *
 * @param sourceName the name of the file that the origins refer to, without its folder
 * @param origins the first is the module's name
 */
public record CompiledModule(
        ModuleInterface signals,
        String sourceName,
        List<Origin> origins,
        List<Callee> callees,
        List<RunSite> runs,
        List<Register> registers,
        List<Store> stores,
        Part start,
        Part resume) {
    /** A module that this one runs, as it was when this one was compiled, and the folder that "Run:" gives for it. */
    public record Callee(ModuleInterface signals, Optional<String> folder) {}

    /** A place that runs a callee. Each has its own copy of the callee's registers, and one resuming call. */
    public record RunSite(int callee, int origin) {}

    /**
     * A register, false at first. Both wires are in the resuming part.
     *
     * @param group {@link #ALONE}, or a number shared by registers of which at most one is ever set: an automaton's
     *     states
     */
    public record Register(int wire, int next, int group) {
        public static final int ALONE = -1;
    }

    /**
     * A register for a value: a variable, a count, or the last value of a signal. It keeps that while its module does
     * not react, so suspension need not know of it. Both wires are words of the resuming part.
     *
     * @param next a choice, to which linking adds the starting part's loads
     */
    public record Store(int wire, int next, long initial) {}

    public CompiledModule {
        stores = List.copyOf(stores);
        origins = List.copyOf(origins);
        callees = List.copyOf(callees);
        runs = List.copyOf(runs);
        registers = List.copyOf(registers);
    }

    public String name() {
        return signals.name();
    }

    public Part part(Phase phase) {
        return phase == Phase.START ? start : resume;
    }

    /** The index in {@link #callees} of the module that a call uses. */
    public int calleeOf(Call call) {
        return runs.get(call.run()).callee();
    }
}
