package org.lelang.circuit.module;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.NetlistBuilder;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.ValueType;

/**
 * Builds a {@link Part}. Each new wire gets the current origin. Gates are simplified only by their constant operands,
 * which keeps their behaviour under ⊥: {@code S or not S} stays as it is.
 */
public final class PartBuilder {
    private final NetlistBuilder netlist = new NetlistBuilder();
    private final IntList origins = IntList.of(0);
    private final List<Call> calls = new ArrayList<>();
    private final List<Part.Load> loads = new ArrayList<>();
    private final List<Part.Probe> probes = new ArrayList<>();
    private final List<PartData.WordLoad> wordLoads = new ArrayList<>();
    private final List<PartData.Hazard> hazards = new ArrayList<>();
    private final List<PartData.Contract> contracts = new ArrayList<>();
    private final List<PartData.Incarnation> incarnations = new ArrayList<>();
    private final List<PartData.Pre> pres = new ArrayList<>();
    private final List<PartData.Tenant> tenants = new ArrayList<>();
    private int origin;

    /** Lays out the ports; {@code signalOrigins} has the declaration of each signal of the interface. */
    public PartBuilder(ModuleInterface signals, int[] signalOrigins) {
        while (netlist.size() < Ports.status(0)) {
            newWire(0);
        }
        Arrays.stream(signalOrigins).forEach(this::newWire);
        Arrays.stream(signalOrigins).skip(signals.inputs().size()).forEach(this::newWire);
        Ports.words(signals).forEach(word -> newWord(word, 0));
    }

    /** Sets the origin of the gates that follow. */
    public PartBuilder at(int newOrigin) {
        origin = newOrigin;
        return this;
    }

    /** A disjunction that is false until {@link #join} or a link drives it. */
    public int newWire(int wireOrigin) {
        origins.add(wireOrigin);
        return netlist.newDisjunction();
    }

    /** Gives the literal of a new word, which is never simplified. */
    public int newWord(WordWire word, int wireOrigin, int... operands) {
        origins.add(wireOrigin);
        int literal = Literal.of(netlist.newWord(word));
        extend(literal, operands);
        return literal;
    }

    /** Gives a word further operands. */
    public void extend(int word, int... operands) {
        for (int operand : operands) {
            netlist.addOperand(Literal.wire(word), operand);
        }
    }

    public ValueType type(int word) {
        return netlist.word(Literal.wire(word)).type();
    }

    public void join(int wire, int literal) {
        if (literal != Literal.FALSE) {
            netlist.addOperand(wire, literal);
        }
    }

    /** A copy of a literal whose only job is to carry an origin. */
    public int buffer(int literal, int wireOrigin) {
        int wire = newWire(wireOrigin);
        join(wire, literal);
        return Literal.of(wire);
    }

    public int and(int... literals) {
        return gate(Literal.FALSE, literals);
    }

    public int or(int... literals) {
        return gate(Literal.TRUE, literals);
    }

    public void add(Call call) {
        calls.add(call);
    }

    public void add(PartData.WordLoad load) {
        wordLoads.add(load);
    }

    public void add(PartData.Hazard hazard) {
        hazards.add(hazard);
    }

    public void add(PartData.Contract contract) {
        contracts.add(contract);
    }

    public void add(PartData.Incarnation incarnation) {
        incarnations.add(incarnation);
    }

    public void add(PartData.Pre pre) {
        pres.add(pre);
    }

    public void add(PartData.Tenant tenant) {
        tenants.add(tenant);
    }

    public void load(int register, int literal) {
        if (literal != Literal.FALSE) {
            loads.add(new Part.Load(register, literal));
        }
    }

    public void probe(int probeOrigin, int literal) {
        if (literal != Literal.FALSE) {
            probes.add(new Part.Probe(probeOrigin, literal));
        }
    }

    /** Sorts the equations. */
    public Part build() {
        Netlist built = netlist.build();
        return new Part(
                built,
                Dates.sort(built),
                origins.toArray(),
                calls,
                loads,
                probes,
                new PartData(wordLoads, hazards, contracts, incarnations, pres, tenants));
    }

    private int gate(int deciding, int[] literals) {
        int neutral = Literal.not(deciding);
        int kept = 0;
        int only = neutral;
        for (int literal : literals) {
            if (literal == deciding) {
                return deciding;
            }
            if (literal != neutral && literal != only) {
                kept++;
                only = literal;
            }
        }
        if (kept < 2) {
            return only;
        }
        origins.add(origin);
        int wire = deciding == Literal.FALSE ? netlist.newConjunction() : netlist.newDisjunction();
        for (int literal : literals) {
            if (literal != neutral) {
                netlist.addOperand(wire, literal);
            }
        }
        return Literal.of(wire);
    }
}
