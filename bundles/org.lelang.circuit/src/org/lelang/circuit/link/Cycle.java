package org.lelang.circuit.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.IntList;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.netlist.Components;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;

/**
 * A cycle of signals in a linked program. Each step leads to the next, and the last to the first.
 *
 * @param throughData whether it passes through the value of a signal or a variable
 */
public record Cycle(List<Step> steps, boolean throughData) {
    /**
     * A test or an emission, with the name that the signal has in that module.
     *
     * @param ofValue whether it is the value that counts, rather than the status
     */
    public record Use(Instance instance, String signal, Location location, boolean ofValue) {}

    /**
     * Whether {@code to} is emitted depends on a test of {@code from}. Both are named as their declarations name them.
     */
    public record Step(String from, Use test, String to, Use emission) {}

    public Cycle {
        steps = List.copyOf(steps);
    }

    /**
     * A short cycle in each knot of the chosen wires. A knot downstream of another is left out: it may be stuck only
     * because that one is.
     *
     * @param among such as the wires that an instant left ⊥
     */
    public static List<Cycle> find(Program program, IntPredicate among) {
        Netlist netlist = program.netlist();
        IntList from = new IntList();
        IntList to = new IntList();
        for (int wire = 0; wire < netlist.size(); wire++) {
            for (int i = 0; i < netlist.operandCount(wire) && among.test(wire); i++) {
                from.add(netlist.operands().target(wire, i));
                to.add(Literal.of(wire));
            }
        }
        Edges readers = Edges.of(netlist.size(), from, to);
        Components knots = new Components(readers);
        BitSet downstream = new BitSet();
        List<Cycle> cycles = new ArrayList<>();
        for (int i = knots.count() - 1; i >= 0; i--) {
            int knot = i;
            boolean blamed = knots.isCyclic(knot) && !downstream.get(knot);
            for (int m = 0; m < knots.size(knot) && (blamed || downstream.get(knot)); m++) {
                int wire = knots.member(knot, m);
                IntStream.range(0, readers.count(wire)).forEach(r -> downstream.set(knots.of(readers.target(wire, r))));
            }
            if (blamed) {
                knots.members(knot)
                        .filter(wire -> program.signalAt(wire).isPresent())
                        .min()
                        .ifPresent(signal -> cycles.add(along(program, knots.shortestCycle(signal))));
            }
        }
        return cycles;
    }

    /** The names of the signals in order, the first one again at the end. */
    public List<String> signals() {
        return Stream.concat(
                        steps.stream().map(Step::from), Stream.of(steps.get(0).from()))
                .toList();
    }

    /** From one signal's wire to the next there is one test, then control wires, then one emission. */
    private static Cycle along(Program program, int[] wires) {
        List<Step> steps = new ArrayList<>();
        String from = program.signalAt(wires[0]).orElseThrow();
        Use unknown = new Use(program.main(), from, program.main().site(), false);
        Use test = unknown;
        Use emission = unknown;
        for (int i = 1; i <= wires.length; i++) {
            int wire = wires[i % wires.length];
            test = use(program, wire, Origin.Kind.TEST).orElse(test);
            emission = use(program, wire, Origin.Kind.EMIT).orElse(emission);
            Optional<String> to = program.signalAt(wire);
            // A signal's status leads straight to its value.
            if (to.isPresent()
                    && (i == wires.length || program.signalAt(wires[i - 1]).isEmpty())) {
                steps.add(new Step(from, test, to.get(), emission));
                from = to.get();
            }
        }
        return new Cycle(steps, IntStream.of(wires).anyMatch(program.netlist()::isWord));
    }

    private static Optional<Use> use(Program program, int wire, Origin.Kind kind) {
        return program.placementOf(wire)
                .filter(placement -> placement.origin(wire).kind() == kind)
                .map(placement -> new Use(
                        placement.instance(),
                        placement.origin(wire).name(),
                        placement.locate(wire),
                        program.netlist().isWord(wire)));
    }
}
