package org.lelang.circuit.lec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.Fault;

/** Reads one {@code .part} of a model. Making it reads the equations, and {@link #read} the rest. */
final class PartReader {
    private static final Set<WordWire.Kind> FAULTING = Set.of(WordWire.Kind.APPLY, WordWire.Kind.FIT);

    private final LecLines in;
    private final Phase phase;
    private final ModuleInterface signals;
    private final int originCount;
    private final List<ModuleInterface> runs;
    private final EquationReader.Equations equations;
    private final Netlist netlist;
    private final WireSorts sorts;

    PartReader(LecLines in, Phase phase, ModuleInterface signals, int originCount, List<ModuleInterface> runs) {
        this.in = in;
        this.phase = phase;
        this.signals = signals;
        this.originCount = originCount;
        this.runs = runs;
        in.require(in.expect(".part").word().equals(LecWriter.phaseName(phase)), "the parts are out of order");
        equations = new EquationReader(in).read(signals, originCount);
        netlist = equations.netlist();
        sorts = new WireSorts(netlist);
    }

    Part read() {
        List<Call> calls = calls();
        List<Part.Load> loads = new ArrayList<>();
        while (phase == Phase.START && in.accept(".load")) {
            loads.add(new Part.Load(in.number(), literal(in.word())));
        }
        List<Part.Probe> probes = new ArrayList<>();
        while (in.accept(".probe")) {
            probes.add(new Part.Probe(in.index(originCount), literal(in.word())));
        }
        return new Part(netlist, equations.dates(), equations.origins(), calls, loads, probes, data());
    }

    int portCount() {
        return Ports.count(signals);
    }

    /** A status that linking may drive. */
    int openWire(String word) {
        int wire = anyWire(word);
        in.require(wire > 0 && !netlist.isConjunction(wire) && !netlist.isWord(wire), "this wire cannot be driven");
        return wire;
    }

    int anyWire(String word) {
        return in.number(word, 1, netlist.size());
    }

    private PartData data() {
        List<PartData.WordLoad> loads = new ArrayList<>();
        while (phase == Phase.START && in.accept(".load-word")) {
            loads.add(new PartData.WordLoad(in.number(), literal(in.word()), Literal.of(anyWire(in.word()))));
        }
        List<PartData.Hazard> hazards = new ArrayList<>();
        while (in.accept(".hazard")) {
            PartData.Hazard hazard = new PartData.Hazard(in.index(originCount), literal(in.word()), anyWire(in.word()));
            in.require(
                    netlist.isWord(hazard.wire())
                            && FAULTING.contains(netlist.word(hazard.wire()).kind()),
                    "this wire cannot fault");
            hazards.add(hazard);
        }
        List<PartData.Contract> contracts = new ArrayList<>();
        while (in.accept(".contract")) {
            Fault kind = LecValues.constant(in, new Fault[] {Fault.ASSUMPTION, Fault.GUARANTEE});
            contracts.add(new PartData.Contract(kind, in.index(originCount), literal(in.word())));
        }
        List<PartData.Incarnation> locals = new ArrayList<>();
        while (in.accept(".local")) {
            locals.add(new PartData.Incarnation(
                    wire(in.word()),
                    LecValues.constant(in, Phase.values()) == Phase.RESUME,
                    literal(in.word()),
                    literal(in.word()),
                    literal(in.word())));
        }
        List<PartData.Pre> pres = new ArrayList<>();
        while (in.accept(".pre")) {
            pres.add(new PartData.Pre(openWire(in.word()), wire(in.word())));
        }
        List<PartData.Tenant> tenants = new ArrayList<>();
        while (phase == Phase.RESUME && in.accept(".tenant")) {
            tenants.add(new PartData.Tenant(in.index(originCount), in.number(), literal(in.word())));
        }
        return new PartData(loads, hazards, contracts, locals, pres, tenants);
    }

    private List<Call> calls() {
        List<Call> calls = new ArrayList<>();
        BitSet resumed = new BitSet();
        while (in.accept(".subckt")) {
            Call call = call();
            if (call.phase() == Phase.RESUME) {
                in.require(!resumed.get(call.run()), "a run is resumed twice");
                resumed.set(call.run());
            }
            calls.add(call);
        }
        in.require(resumed.cardinality() == (phase == Phase.RESUME ? runs.size() : 0), "each run is resumed once");
        return calls;
    }

    private Call call() {
        String model = in.word();
        int run = in.number(actual("$run"), 0, runs.size());
        ModuleInterface callee = runs.get(run);
        Phase called = model.endsWith("." + LecWriter.phaseName(Phase.START)) ? Phase.START : Phase.RESUME;
        in.require(model.equals(callee.name() + "." + LecWriter.phaseName(called)), "the run is of another module");
        List<WordWire> ports = Ports.words(callee);
        return new Call(
                run,
                called,
                literal(actual("$set")),
                literal(actual("$reset")),
                in.version() > 1 ? literal(actual("$hold")) : Literal.FALSE,
                openWire(actual("$rtl")),
                openWire(actual("$active")),
                callee.signals().stream()
                        .mapToInt(signal -> wire(actual(signal)))
                        .toArray(),
                callee.outputs().stream()
                        .mapToInt(output -> openWire(actual(output + "!")))
                        .toArray(),
                ports.stream()
                        .filter(WordWire::isValue)
                        .mapToInt(this::wordActual)
                        .toArray(),
                ports.stream()
                        .filter(WordWire::isEmissions)
                        .mapToInt(this::wordActual)
                        .toArray());
    }

    private int wordActual(WordWire port) {
        int wire = anyWire(actual(port.isValue() ? "$value" : "$bag"));
        in.require(
                port.isValue()
                        ? sorts.isValue(Literal.of(wire), port.type())
                        : sorts.is(wire, WordWire.Kind.BAG, port.type()),
                "a port of the call has the wrong type");
        return wire;
    }

    private String actual(String formal) {
        String word = in.word();
        in.require(word.startsWith(formal + "="), "a port of the call is missing");
        return word.substring(formal.length() + 1);
    }

    private int wire(String word) {
        int wire = anyWire(word);
        in.require(sorts.isStatus(Literal.of(wire)), "a status was expected");
        return wire;
    }

    private int literal(String word) {
        return word.startsWith("~") ? Literal.not(Literal.of(wire(word.substring(1)))) : Literal.of(wire(word));
    }
}
