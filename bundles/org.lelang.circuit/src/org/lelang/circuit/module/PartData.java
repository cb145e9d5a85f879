package org.lelang.circuit.module;

import java.util.List;
import org.lelang.circuit.value.Fault;

/** What a {@link Part} says of data and of the past, beyond its equations. */
public record PartData(
        List<WordLoad> wordLoads,
        List<Hazard> hazards,
        List<Contract> contracts,
        List<Incarnation> incarnations,
        List<Pre> pres,
        List<Tenant> tenants) {
    /**
     * Where a literal holds, the starting part stores a value for the next instant. Only an incarnation that outlives
     * the instant does so, and there is at most one, so the order of the loads does not matter.
     */
    public record WordLoad(int store, int when, int value) {}

    /** An operation or a fit that may fault, and the literal that says that it runs. */
    public record Hazard(int origin, int when, int wire) {}

    /** A literal that is true when the module reacts and a contract of it does not hold. */
    public record Contract(Fault kind, int origin, int broken) {}

    /**
     * One incarnation of a local, from which linking makes its {@code pre} if any module reads that. The origin of the
     * status wire tells the local. The incarnation outlives the instant unless it {@code ends} or is {@code reset}.
     *
     * @param resumed whether it was started in an earlier instant
     * @param hold it is suspended
     */
    public record Incarnation(int status, boolean resumed, int ends, int reset, int hold) {}

    /** A wire that linking drives with {@code pre} of the signal that has this status wire, whoever owns it. */
    public record Pre(int wire, int status) {}

    /**
     * A variable or a count, with the store that it uses while control rests in its statement. Only the simulator
     * reads this.
     *
     * @param active a disjunction of registers, or a conjunction of some
     */
    public record Tenant(int origin, int store, int active) {}

    public PartData {
        wordLoads = List.copyOf(wordLoads);
        hazards = List.copyOf(hazards);
        contracts = List.copyOf(contracts);
        incarnations = List.copyOf(incarnations);
        pres = List.copyOf(pres);
        tenants = List.copyOf(tenants);
    }
}
