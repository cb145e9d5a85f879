package org.lelang.verify.modular;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.verify.problem.Design;
import org.lelang.verify.problem.Fanin;

/**
 * Which wires of a closed circuit belong to which instance: its registers, and what it emits. The wires that join
 * emissions and keep a signal's past belong to none, so a proof always sees a signal as its owner makes it.
 */
final class Boundaries {
    private final Circuit circuit;
    private final Map<Integer, Instance> owners = new HashMap<>();

    /** The registers of words, and the values of emissions. */
    private final BitSet data = new BitSet();

    Boundaries(Design design) {
        circuit = design.circuit();
        Program program = design.program().orElseThrow();
        Netlist netlist = program.netlist();
        BitSet shared = new BitSet();
        for (Placement placement : program.placements()) {
            for (int own = 0; own < placement.part().netlist().size(); own++) {
                int wire = placement.base() + own;
                boolean emits = placement.origin(wire).kind() == Origin.Kind.EMIT;
                if (emits && !netlist.isWord(wire)) {
                    claim(design.literal(Literal.of(wire)), placement.instance(), shared);
                } else if (emits && netlist.word(wire).kind() == WordWire.Kind.EMISSION) {
                    int value = design.literal(netlist.operand(wire, 1));
                    claim(value, placement.instance(), shared);
                    data.set(Literal.wire(value));
                }
            }
        }
        shared.stream().forEach(owners::remove);
        for (int register = 0; register < circuit.registerCount(); register++) {
            own(circuit.registerWire(register), circuit.owner(register));
            data.clear(circuit.registerWire(register));
        }
        for (WordRegister register : circuit.wordRegisters()) {
            own(Literal.wire(register.literal()), register.owner());
            data.set(Literal.wire(register.literal()));
        }
        for (int wire = 0; wire < netlist.size(); wire++) {
            if (netlist.isWord(wire) && netlist.word(wire).kind() == WordWire.Kind.JOIN) {
                int last = design.literal(netlist.operand(wire, 2));
                owners.remove(Literal.wire(last));
            }
        }
        ModuleInterface signals = program.signals();
        IntStream.range(0, signals.inputs().size())
                .filter(input -> signals.valued(input).isPresent())
                .forEach(input ->
                        owners.remove(Literal.wire(design.literal(Literal.of(Program.valueWire(signals, input))))));
    }

    Optional<Instance> owner(int wire) {
        return Optional.ofNullable(owners.get(wire));
    }

    /** The instances that some literals read directly, outside the open ones, with all their callers. */
    Set<Instance> neighbours(int[] literals, Set<Instance> open) {
        Set<Instance> found = new TreeSet<>(Comparator.comparingInt(Instance::number));
        IntPredicate isForeign =
                wire -> owner(wire).filter(owner -> !open.contains(owner)).isPresent();
        Stream.concat(
                        open.stream(),
                        Arrays.stream(Fanin.cone(circuit, literals, isForeign))
                                .filter(isForeign)
                                .mapToObj(wire -> owner(wire).orElseThrow()))
                .forEach(instance -> {
                    Optional<Instance> next = Optional.of(instance);
                    while (next.isPresent() && found.add(next.get())) {
                        next = next.get().caller();
                    }
                });
        found.removeAll(open);
        return found;
    }

    /**
     * The wires that a proof leaves free: the data of the neighbours, and all of any other instance that is not open.
     */
    IntPredicate cut(Set<Instance> open, Set<Instance> neighbours) {
        return wire -> owner(wire)
                .filter(owner -> !open.contains(owner) && (data.get(wire) || !neighbours.contains(owner)))
                .isPresent();
    }

    private void own(int wire, Optional<Instance> owner) {
        owner.ifPresentOrElse(known -> owners.put(wire, known), () -> owners.remove(wire));
    }

    private void claim(int literal, Instance instance, BitSet shared) {
        int wire = Literal.wire(literal);
        boolean computed = Fanin.operands(circuit, wire).length > 0;
        if (computed && owners.computeIfAbsent(wire, first -> instance) != instance) {
            shared.set(wire);
        }
    }
}
