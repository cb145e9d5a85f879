package org.lelang.ide.causality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lelang.circuit.link.Cycle;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.ResolvedModule;

/** A cycle as a graph. Each signal stands in the module that emits or tests it, under the name that it has there. */
final class CycleGraph {
    private final Map<Instance, SignalGraph.Group> groups = new HashMap<>();
    private final List<SignalGraph.Node> nodes = new ArrayList<>();
    private final List<SignalGraph.Edge> edges = new ArrayList<>();

    private CycleGraph() {}

    static SignalGraph of(Cycle cycle) {
        return new CycleGraph().graph(cycle);
    }

    private SignalGraph graph(Cycle cycle) {
        List<Cycle.Step> steps = cycle.steps();
        int[] tested =
                steps.stream().mapToInt(step -> node(step.test(), "tests")).toArray();
        for (int i = 0; i < steps.size(); i++) {
            Cycle.Step step = steps.get(i);
            int following = (i + 1) % steps.size();
            Cycle.Use next = steps.get(following).test();
            boolean stays = next.instance() == step.emission().instance()
                    && next.signal().equals(step.emission().signal());
            int emitted = stays ? tested[following] : node(step.emission(), "emits");
            SignalGraph.Link emit = link(step.emission(), "emits");
            edges.add(new SignalGraph.Edge(
                    tested[i],
                    emitted,
                    "line " + step.test().location().line(),
                    false,
                    link(step.test(), "tests"),
                    emit));
            if (!stays) {
                edges.add(new SignalGraph.Edge(emitted, tested[following], step.to(), true, emit, link(next, "tests")));
            }
        }
        Instance main = steps.get(0).test().instance();
        while (main.caller().isPresent()) {
            main = main.caller().get();
        }
        return new SignalGraph(
                "Cycle in " + main.module().name() + ": " + String.join(" \u2192 ", cycle.signals()),
                true,
                nodes,
                edges);
    }

    private int node(Cycle.Use use, String verb) {
        ResolvedModule module = use.instance().module();
        SignalGraph.Group group =
                groups.computeIfAbsent(use.instance(), first -> new SignalGraph.Group(groups.size(), module.name()));
        nodes.add(new SignalGraph.Node(use.signal(), SignalGraph.kindIn(module, use.signal()), group, link(use, verb)));
        return nodes.size() - 1;
    }

    private static SignalGraph.Link link(Cycle.Use use, String verb) {
        return SignalGraph.link(use.instance().module(), verb, use.signal(), use.location());
    }
}
