package org.lelang.circuit.lec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lelang.base.IntList;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.NetlistBuilder;

/** Reads one {@code .part} of a model. */
final class PartReader {
    private final LecLines in;
    private final Phase phase;
    private final ModuleInterface signals;
    private final int originCount;
    private final List<ModuleInterface> runs;
    private final NetlistBuilder netlist = new NetlistBuilder();
    private final BitSet conjunctions = new BitSet();
    private int highestOperand;

    PartReader(LecLines in, Phase phase, ModuleInterface signals, int originCount, List<ModuleInterface> runs) {
        this.in = in;
        this.phase = phase;
        this.signals = signals;
        this.originCount = originCount;
        this.runs = runs;
    }

    Part read() {
        in.require(in.expect(".part").word().equals(LecWriter.phaseName(phase)), "the parts are out of order");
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
                equation(wire);
            } else if (wire > 0) {
                netlist.newDisjunction();
            }
        }
        in.require(origins.size() >= Ports.count(signals) && highestOperand < origins.size(), "a wire is missing");
        in.require(conjunctions.previousSetBit(Ports.count(signals) - 1) < 0, "a port is a conjunction");
        Netlist built = netlist.build();
        Dates dates = Dates.restore(built, early.toArray(), late.toArray())
                .orElseThrow(() -> in.fault("the dates are not those of the equations"));
        List<Call> calls = calls();
        List<Part.Load> loads = new ArrayList<>();
        while (phase == Phase.START && in.accept(".load")) {
            loads.add(new Part.Load(in.number(), literal(in.word())));
        }
        List<Part.Probe> probes = new ArrayList<>();
        while (in.accept(".probe")) {
            probes.add(new Part.Probe(in.index(originCount), literal(in.word())));
        }
        return new Part(built, dates, origins.toArray(), calls, loads, probes);
    }

    /** A wire that linking may drive. */
    int openWire(String word) {
        int wire = wire(word);
        in.require(wire > 0 && !conjunctions.get(wire), "this wire cannot be driven");
        return wire;
    }

    private void equation(int wire) {
        List<String> names = in.words();
        String cube = in.firstWord();
        boolean conjunction = in.index(2) == 1;
        in.require(cube.length() == names.size() - 1, "the cube does not fit its wires");
        conjunctions.set(wire, conjunction);
        int added = conjunction ? netlist.newConjunction() : netlist.newDisjunction();
        in.require(wire(names.get(cube.length())) == added, "the equation is for another wire");
        for (int i = 0; i < cube.length(); i++) {
            int operand = in.number(names.get(i), 1, Linker.MOST_WIRES);
            in.require(cube.charAt(i) == '0' || cube.charAt(i) == '1', "a cube holds only 0 and 1");
            highestOperand = Math.max(highestOperand, operand);
            netlist.addOperand(wire, Literal.negateIf(Literal.of(operand), cube.charAt(i) == '1' != conjunction));
        }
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
        return new Call(
                run,
                called,
                literal(actual("$set")),
                literal(actual("$reset")),
                openWire(actual("$rtl")),
                openWire(actual("$active")),
                callee.signals().stream()
                        .mapToInt(signal -> wire(actual(signal)))
                        .toArray(),
                callee.outputs().stream()
                        .mapToInt(output -> openWire(actual(output + "!")))
                        .toArray());
    }

    private String actual(String formal) {
        String word = in.word();
        in.require(word.startsWith(formal + "="), "a port of the call is missing");
        return word.substring(formal.length() + 1);
    }

    private int wire(String word) {
        return in.number(word, 1, netlist.size());
    }

    private int literal(String word) {
        return word.startsWith("~") ? Literal.not(Literal.of(wire(word.substring(1)))) : Literal.of(wire(word));
    }
}
