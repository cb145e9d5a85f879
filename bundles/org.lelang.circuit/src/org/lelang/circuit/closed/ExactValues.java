package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.CompiledModule.Store;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.circuit.value.ValueType;

/** Turns word wires into word gates, with the ranges that linking has shown, and hazards and contracts into checks. */
final class ExactValues implements DataClosing {
    private final Program program;
    private final Netlist netlist;
    private final CircuitBuilder circuit;
    private final WordBuilder words;
    private final int[] literalOfWire;
    /** The registers and the inputs' values. */
    private final Map<Integer, Integer> given = new HashMap<>();
    /** By the wire of each signal's value. */
    private final Map<Integer, Emissions> joined = new TreeMap<>();

    ExactValues(Program program, CircuitBuilder circuit, int[] literalOfWire) {
        this.program = program;
        this.circuit = circuit;
        this.literalOfWire = literalOfWire;
        netlist = program.netlist();
        words = circuit.words();
    }

    @Override
    public void start() {
        for (Store store : program.stores()) {
            if (type(store.wire()).isBool()) {
                given.put(store.wire(), circuit.addRegister(store.initial() != 0, owner(store.wire())));
            }
        }
        for (Store store : program.stores()) {
            if (!type(store.wire()).isBool()) {
                given.put(store.wire(), words.addRegister(type(store.wire()), store.initial(), owner(store.wire())));
            }
        }
        ModuleInterface signals = program.signals();
        if (signals.hasValues()) {
            int inputs = signals.inputs().size();
            circuit.setInputPlaces(
                    IntStream.range(0, inputs).mapToObj(program::declaration).toList());
            IntStream.range(0, inputs)
                    .filter(input -> signals.valued(input).isPresent())
                    .forEach(
                            input -> given.put(Program.valueWire(signals, input) + Program.SOURCE, words.input(input)));
        }
    }

    @Override
    public int value(int wire) {
        WordWire word = netlist.word(wire);
        int last = netlist.operandCount(wire) - 1;
        return switch (word.kind()) {
            case CONSTANT -> words.constant(word.type(), word.constant());
            case COPY -> last < 0 ? given.computeIfAbsent(wire, this::placeholder) : operand(wire, 0);
            case TEST -> operand(wire, 0);
            case APPLY -> words.apply(word.operator(), operand(wire, 0), operand(wire, last));
            case FIT -> words.fit(operand(wire, 0), word.type());
            case CHOICE -> choose(wire);
            case JOIN -> join(wire, word);
            case EMISSION, BAG -> Literal.FALSE;
        };
    }

    @Override
    public int placeholder(int wire) {
        return words.constant(type(wire), type(wire).defaultValue());
    }

    @Override
    public void finish() {
        for (Store store : program.stores()) {
            if (type(store.wire()).isBool()) {
                circuit.setNext(literalOfWire[store.wire()], literalOfWire[store.next()]);
            } else {
                words.setNext(literalOfWire[store.wire()], literalOfWire[store.next()]);
            }
        }
        ModuleInterface signals = program.signals();
        for (int signal = signals.inputs().size(); signal < signals.signalCount(); signal++) {
            circuit.addOutput(
                    signals.signal(signal),
                    literalOfWire[Program.signalWire(signal)],
                    signals.valued(signal).isPresent()
                            ? literalOfWire[Program.valueWire(signals, signal)]
                            : Literal.FALSE);
        }
        joined.forEach((wire, all) -> {
            Instance owner = owner(wire).orElse(program.main());
            check(Fault.CONFLICT, program.locate(wire), owner, all.conflict());
            check(
                    Fault.OVERFLOW,
                    program.locate(wire),
                    owner,
                    circuit.and(all.any(), words.outside(all.value(), type(wire))));
        });
        program.placements().forEach(this::addChecks);
    }

    private int choose(int wire) {
        int chosen = operand(wire, 0);
        for (int i = 1; i < netlist.operandCount(wire); i += 2) {
            chosen = words.select(operand(wire, i), operand(wire, i + 1), chosen);
        }
        return chosen;
    }

    private int join(int wire, WordWire word) {
        List<Emissions> each = new ArrayList<>();
        for (int emission : netlist.emissionsIn(netlist.operands().target(wire, 1))) {
            if (operand(emission, 0) != Literal.FALSE) {
                each.add(new Emissions(operand(emission, 0), operand(emission, 1), Literal.FALSE));
            }
        }
        if (each.isEmpty()) {
            joined.remove(wire);
            return operand(wire, 2);
        }
        try {
            Emissions all = Emissions.join(each, word.combine(), circuit);
            joined.put(wire, all);
            return words.select(operand(wire, 0), words.fit(all.value(), word.type()), operand(wire, 2));
        } catch (Emissions.SumTooWide tooWide) {
            throw new DiagnosticException(
                    Code.LIMIT,
                    program.locate(wire),
                    "the sum of the " + each.size() + " emissions of "
                            + program.signalAt(wire).orElse("this signal")
                            + " could leave 64 bits; give it a narrower range than " + word.type());
        }
    }

    private void addChecks(Placement placement) {
        Instance instance = placement.instance();
        for (PartData.Hazard hazard : placement.part().data().hazards()) {
            Location place = instance.module().locate(hazard.origin());
            int runs = Literal.map(Literal.shift(hazard.when(), placement.base()), literalOfWire);
            int wire = placement.base() + hazard.wire();
            WordWire word = netlist.word(wire);
            int left = operand(wire, 0);
            int right = operand(wire, netlist.operandCount(wire) - 1);
            boolean fits = word.kind() == WordWire.Kind.FIT;
            int overflows = fits ? words.outside(left, word.type()) : words.overflows(word.operator(), left, right);
            check(Fault.OVERFLOW, place, instance, circuit.and(runs, overflows));
            if (!fits && word.operator().divides()) {
                check(Fault.DIVISION_BY_ZERO, place, instance, circuit.and(runs, words.isZero(right)));
            }
        }
        for (PartData.Contract contract : placement.part().data().contracts()) {
            int broken = Literal.map(Literal.shift(contract.broken(), placement.base()), literalOfWire);
            check(contract.kind(), instance.module().locate(contract.origin()), instance, broken);
        }
    }

    private void check(Fault kind, Location place, Instance instance, int literal) {
        circuit.addCheck(new Check(new Incident(kind, place), literal, Optional.of(instance)));
    }

    /** Within a cycle a status that is still ⊥ reads as absent; what follows from that is not yet known either. */
    private int operand(int wire, int index) {
        return Literal.map(netlist.operand(wire, index), literalOfWire);
    }

    private ValueType type(int wire) {
        return netlist.word(wire).type();
    }

    private Optional<Instance> owner(int wire) {
        return program.placementOf(wire).map(Placement::instance);
    }
}
