package org.lelang.circuit.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.IntList;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Components;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.NetlistBuilder;

/**
 * All that a caller needs of a callee to look for cycles: for each port that the callee drives, the ports that it
 * depends on within an instant. A caller whose callees' summaries are unchanged keeps its verdict.
 */
public final class Summary {
    /** Past this many set members a part's every result is said to depend on everything, which is always safe. */
    private static final long MOST_WORK = 4_000_000;

    private static final int[] NOTHING = {};

    private final ModuleInterface signals;
    private final List<Summary> callees;
    private final int[][] start;
    private final int[][] resume;
    private final boolean mayBeCyclic;

    /** Summarises a module from its own equations and the summary of each of its callees. */
    public Summary(CompiledModule module, List<Summary> callees) {
        signals = module.signals();
        this.callees = List.copyOf(callees);
        Netlist starting = dependencies(module, Phase.START, callees);
        Netlist resuming = dependencies(module, Phase.RESUME, callees);
        start = portsReached(starting);
        resume = portsReached(resuming);
        mayBeCyclic = hasCycleWhenMain(starting, resuming);
    }

    /** Whether it was made from summaries equal to these, and so still holds. */
    public boolean restsOn(List<Summary> calleesNow) {
        return callees.equals(calleesNow);
    }

    /** False if linking the module as a main module adds no cycle to those inside its callees. */
    public boolean mayBeCyclic() {
        return mayBeCyclic;
    }

    /** The inputs on which an output may depend within one instant, in the order of the interface. */
    public List<String> inputsOf(String output) {
        int inputs = signals.inputs().size();
        BitSet seen = new BitSet();
        IntList pending = IntList.of(signals.outputs().indexOf(output));
        while (!pending.isEmpty()) {
            int emitted = pending.pop();
            IntStream results = signals.valued(inputs + emitted).isPresent()
                    ? IntStream.of(Ports.emission(signals, emitted), Ports.bag(signals, emitted))
                    : IntStream.of(Ports.emission(signals, emitted));
            results.flatMap(port -> IntStream.concat(Arrays.stream(start[port]), Arrays.stream(resume[port])))
                    .map(this::signalRead)
                    .filter(signal -> signal >= 0 && !seen.get(signal))
                    .forEach(signal -> {
                        seen.set(signal);
                        if (signal >= inputs) {
                            pending.add(signal - inputs);
                        }
                    });
        }
        return seen.get(0, inputs).stream().mapToObj(signals::signal).toList();
    }

    /** The signal whose status or present value a port gives, else a negative number. */
    private int signalRead(int port) {
        int word = port - Ports.value(signals, 0);
        if (word < 0) {
            return port - Ports.status(0);
        }
        return port < Ports.parameter(signals, 0) && word % 2 == 0 ? signals.valuedSignal(word / 2) : -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Summary summary
                        && signals.equals(summary.signals)
                        && alike(start, summary.start)
                        && alike(resume, summary.resume);
    }

    @Override
    public int hashCode() {
        return signals.hashCode();
    }

    /** Neighbours that share a set are compared once, so "everything on everything" stays linear. */
    private static boolean alike(int[][] these, int[][] those) {
        for (int port = 0; port < these.length; port++) {
            boolean repeated = port > 0 && these[port] == these[port - 1] && those[port] == those[port - 1];
            if (!repeated && !Arrays.equals(these[port], those[port])) {
                return false;
            }
        }
        return true;
    }

    /** A part's equations, with each call replaced by the dependencies that its summary gives. */
    private static Netlist dependencies(CompiledModule module, Phase phase, List<Summary> callees) {
        Part part = module.part(phase);
        if (part.calls().isEmpty()) {
            return part.netlist();
        }
        NetlistBuilder graph = new NetlistBuilder();
        for (int wire = 1; wire < part.netlist().size(); wire++) {
            graph.newDisjunction();
            for (int i = 0; i < part.netlist().operandCount(wire); i++) {
                graph.addOperand(wire, part.netlist().operand(wire, i));
            }
        }
        for (Call call : part.calls()) {
            Summary callee = callees.get(module.calleeOf(call));
            int[][] reads = call.phase() == Phase.START ? callee.start : callee.resume;
            // Results that share one set share one wire, so "everything on everything" stays linear.
            Map<int[], Integer> hubs = new IdentityHashMap<>(4);
            Function<int[], Integer> newHub = ports -> {
                int hub = graph.newDisjunction();
                Arrays.stream(ports).forEach(port -> graph.addOperand(hub, call.argument(port)));
                return Literal.of(hub);
            };
            graph.addOperand(call.rtl(), hubs.computeIfAbsent(reads[Ports.RTL], newHub));
            graph.addOperand(call.active(), hubs.computeIfAbsent(reads[Ports.ACTIVE], newHub));
            for (int output = 0; output < call.emissions().length; output++) {
                int[] ports = reads[Ports.emission(callee.signals, output)];
                graph.addOperand(call.emissions()[output], hubs.computeIfAbsent(ports, newHub));
            }
            for (int bag = 0; bag < call.bags().length; bag++) {
                int[] ports = reads[Ports.bag(callee.signals, 0) + bag];
                graph.addOperand(call.bags()[bag], hubs.computeIfAbsent(ports, newHub));
            }
        }
        return graph.build();
    }

    private int[][] portsReached(Netlist graph) {
        Components components = new Components(graph.operands());
        int[][] reached = new int[components.count()][];
        long work = 0;
        for (int component = 0; component < components.count() && work <= MOST_WORK; component++) {
            List<int[]> sets = new ArrayList<>();
            for (int m = 0; m < components.size(component); m++) {
                int wire = components.member(component, m);
                if (Ports.isDriven(signals, wire)) {
                    sets.add(new int[] {wire});
                }
                for (int i = 0; i < graph.operandCount(wire); i++) {
                    int operand = components.of(graph.operands().target(wire, i));
                    if (operand != component && reached[operand].length > 0) {
                        sets.add(reached[operand]);
                    }
                }
            }
            work += sets.size() < 2
                    ? 0
                    : sets.stream().mapToLong(set -> set.length).sum();
            reached[component] = work <= MOST_WORK ? union(sets) : NOTHING;
        }
        boolean exact = work <= MOST_WORK;
        int[] everything = IntStream.range(0, Ports.count(signals))
                .filter(port -> Ports.isDriven(signals, port))
                .toArray();
        int[][] result = new int[Ports.count(signals)][];
        Arrays.setAll(result, port -> exact ? reached[components.of(port)] : everything);
        return result;
    }

    private static int[] union(List<int[]> sets) {
        if (sets.size() < 2) {
            return sets.isEmpty() ? NOTHING : sets.get(0);
        }
        IntList members = new IntList();
        for (int[] set : sets) {
            for (int member : set) {
                members.add(member);
            }
        }
        int[] sorted = members.toArray();
        Arrays.sort(sorted);
        int size = 0;
        for (int member : sorted) {
            if (size == 0 || sorted[size - 1] != member) {
                sorted[size++] = member;
            }
        }
        return Arrays.copyOf(sorted, size);
    }

    private boolean hasCycleWhenMain(Netlist starting, Netlist resuming) {
        NetlistBuilder graph = new NetlistBuilder();
        int[] bases = {graph.append(starting), graph.append(resuming)};
        for (int output = 0; output < signals.outputs().size(); output++) {
            int signal = graph.newDisjunction();
            for (int base : bases) {
                graph.addOperand(signal, Literal.of(base + Ports.emission(signals, output)));
                graph.addOperand(base + Ports.status(signals.inputs().size() + output), Literal.of(signal));
            }
            if (signals.valued(signals.inputs().size() + output).isPresent()) {
                int value = graph.newDisjunction();
                graph.addOperand(value, Literal.of(signal));
                for (int base : bases) {
                    graph.addOperand(value, Literal.of(base + Ports.bag(signals, output)));
                    graph.addOperand(
                            base + Ports.value(signals, signals.inputs().size() + output), Literal.of(value));
                }
            }
        }
        return new Components(graph.build().operands()).anyCyclic();
    }
}
