package org.lelang.ide.causality;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lelang.base.Progress;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.syntax.names.NameKind;

/** The main module's signals, grouped by their early dates, with an arrow from each to those that wait for it. */
final class DateGraph {
    /** More than this cannot be read as a drawing. */
    private static final int MOST_NODES = 200;

    private static final int MOST_EDGES = 150;

    /** A wire reached from a signal's, with the emit nearest to that signal and the wire that reads this one. */
    private record Visit(int wire, int emit, int reader) {}

    private final Program program;
    private final ResolvedModule main;
    private final Progress progress;

    /** The wires of each declaration: a local has one for each incarnation. */
    private final Map<Origin, List<Integer>> wires = new LinkedHashMap<>();

    private final Map<Integer, Integer> nodeOfWire = new LinkedHashMap<>();
    private final Map<List<Integer>, SignalGraph.Edge> edges = new LinkedHashMap<>();

    DateGraph(Program program, Progress progress) {
        this.program = program;
        this.progress = progress;
        main = program.main().module();
    }

    SignalGraph graph() {
        findWires();
        List<SignalGraph.Node> nodes = new ArrayList<>();
        wires.keySet().stream()
                .sorted(Comparator.comparingInt(this::date))
                .limit(MOST_NODES)
                .forEach(origin -> {
                    wiresOf(origin).forEach(wire -> nodeOfWire.put(wire, nodes.size()));
                    nodes.add(new SignalGraph.Node(
                            origin.name(),
                            NameKind.valueOf(origin.kind().name()),
                            new SignalGraph.Group(date(origin), "date " + date(origin)),
                            SignalGraph.link(main, "declares", origin.name(), origin.in(main.source()))));
                });
        boolean whole = nodes.size() == wires.size();
        for (int wire : nodeOfWire.keySet()) {
            if (whole && edges.size() <= MOST_EDGES) {
                progress.checkCancelled();
                addEdgesInto(wire);
            }
        }
        boolean arrows = whole && edges.size() <= MOST_EDGES;
        String title =
                main.name() + (program.dates().isCyclic() ? " has only cycles that are never live" : " has no cycle")
                        + ". Its " + (whole ? "" : "first " + MOST_NODES + " ")
                        + "signals, by the date at which each is settled"
                        + (arrows ? "." : " (too many for arrows).");
        return new SignalGraph(title, false, nodes, arrows ? List.copyOf(edges.values()) : List.of());
    }

    private void findWires() {
        Map<String, Integer> numbers = new HashMap<>();
        program.signals().signals().forEach(signal -> numbers.put(signal, numbers.size()));
        for (Origin origin : main.compiled().origins()) {
            Integer number = numbers.get(origin.name());
            if (number != null && (origin.kind() == Origin.Kind.INPUT || origin.kind() == Origin.Kind.OUTPUT)) {
                wiresOf(origin).add(Program.signalWire(number));
            }
        }
        for (Placement placement : program.placements()) {
            int size = placement.instance() == program.main()
                    ? placement.part().netlist().size()
                    : 0;
            for (int wire = placement.base() + 1; wire < placement.base() + size; wire++) {
                if (placement.origin(wire).kind() == Origin.Kind.LOCAL) {
                    wiresOf(placement.origin(wire)).add(wire);
                }
            }
        }
    }

    private List<Integer> wiresOf(Origin declaration) {
        return wires.computeIfAbsent(declaration, first -> new ArrayList<>());
    }

    private int date(Origin declaration) {
        return wiresOf(declaration).stream()
                .mapToInt(program.dates()::early)
                .max()
                .orElse(0);
    }

    /** Walks back from a signal as far as the module's other signals, through those of its callees. */
    private void addEdgesInto(int signal) {
        Netlist netlist = program.netlist();
        int to = Objects.requireNonNull(nodeOfWire.get(signal));
        BitSet seen = new BitSet();
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(signal, -1, -1)));
        while (!pending.isEmpty()) {
            Visit visit = pending.remove();
            int wire = visit.wire();
            int emit = visit.emit() < 0 && is(wire, Origin.Kind.EMIT) ? wire : visit.emit();
            int test = is(wire, Origin.Kind.TEST) ? wire : visit.reader();
            for (int i = 0; i < netlist.operandCount(wire); i++) {
                int operand = netlist.operands().target(wire, i);
                Integer from = nodeOfWire.get(operand);
                if (from != null && emit >= 0 && test >= 0) {
                    edges.putIfAbsent(
                            List.of(from, to),
                            new SignalGraph.Edge(from, to, "", false, link(test, "tests"), link(emit, "emits")));
                } else if (from == null && !seen.get(operand)) {
                    seen.set(operand);
                    pending.add(new Visit(operand, emit, test));
                }
            }
        }
    }

    private boolean is(int wire, Origin.Kind kind) {
        return program.placementOf(wire)
                .filter(placement -> placement.origin(wire).kind() == kind)
                .isPresent();
    }

    private SignalGraph.Link link(int wire, String verb) {
        Placement placement = program.placementOf(wire).orElseThrow();
        return SignalGraph.link(
                placement.instance().module(), verb, placement.origin(wire).name(), placement.locate(wire));
    }
}
