package org.lelang.circuit.rewrite;

import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitCopy;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.netlist.Literal;

/**
 * One pass over a circuit, from the leaves on. Each conjunction is copied, and then replaced if its {@link Window} has
 * a cheaper way to the same function. That holds in every state, reachable or not. A replacement reads no leaf that the
 * gate did not, so word gates can be leaves too.
 */
public final class RewritingPass {
    /** Up to so many of the gates that die with a root are replaced at a time, and then all of them. */
    private static final int MOST_IN_STEPS = 5;

    private static final int MOST_NEW_GATES = 10;
    private static final int WORK_OF_A_WINDOW = 500;

    private final Circuit circuit;
    private final boolean sideways;
    private final CountedGraph graph = new CountedGraph();
    private final Window window = new Window(graph);
    private final Resynthesis resynthesis = new Resynthesis(graph, window);
    private final int[] map;

    /**
     * Takes a circuit with no dead logic.
     *
     * @param sideways whether to take other ways of the same cost too, from which a later pass may get further
     */
    public RewritingPass(Circuit circuit, boolean sideways) {
        this.circuit = circuit;
        this.sideways = sideways;
        map = new int[circuit.size()];
    }

    /** What the pass has cost, in comparisons of truth tables. */
    public long work() {
        return resynthesis.work() + (long) WORK_OF_A_WINDOW * circuit.gateCount();
    }

    public Circuit run() {
        int[] readers = circuit.readerCounts();
        for (int wire = 1; wire < map.length; wire++) {
            if (wire < circuit.firstGate() || circuit.isWordGate(wire)) {
                map[wire] = graph.newLeaf();
                graph.use(map[wire], readers[wire]);
                continue;
            }
            int left = Literal.map(circuit.left(wire), map);
            int right = Literal.map(circuit.right(wire), map);
            int gate = graph.and(left, right);
            graph.use(gate, readers[wire]);
            graph.use(left, -1);
            graph.use(right, -1);
            boolean own = !Literal.isNegated(gate)
                    && graph.isGate(Literal.wire(gate))
                    && graph.users(Literal.wire(gate)) == readers[wire];
            map[wire] = own && readers[wire] > 0 ? improve(gate, readers[wire]) : gate;
        }
        return Optimiser.coneOfInfluence(copy());
    }

    private int improve(int gate, int users) {
        window.open(Literal.wire(gate));
        int doomed = window.doomed();
        int cost = graph.use(gate, -users);
        int best = gate;
        for (int spared = 1;
                spared <= doomed;
                spared = spared < MOST_IN_STEPS ? spared + 1 : Math.max(doomed, spared + 1)) {
            int found = resynthesis.find(spared, Math.min(MOST_NEW_GATES, spared - 1));
            if (found == Resynthesis.NONE && sideways && best == gate && spared <= MOST_IN_STEPS) {
                found = resynthesis.find(spared, spared);
            }
            if (found != Resynthesis.NONE) {
                int own = graph.use(found, 1);
                graph.use(found, -1);
                if (own < cost || own == cost && best == gate && graph.level(found) <= graph.level(gate) + 1) {
                    best = found;
                    cost = own;
                }
            }
        }
        graph.use(best, users);
        return best;
    }

    private Circuit copy() {
        CircuitCopy copy = new CircuitCopy(circuit);
        for (int register = 0; register < circuit.registerCount(); register++) {
            copy.copyRegister(register);
        }
        int[] copied = new int[graph.size()];
        int leaf = 0;
        for (int node = 1; node < copied.length; node++) {
            if (!graph.isGate(node)) {
                do {
                    leaf++;
                } while (leaf >= circuit.firstGate() && !circuit.isWordGate(leaf));
                copied[node] = copyLeaf(leaf, copy, copied);
            } else if (graph.users(node) > 0) {
                copied[node] = copy.builder()
                        .and(Literal.map(graph.operand(node, 0), copied), Literal.map(graph.operand(node, 1), copied));
            }
        }
        for (int wire = circuit.firstGate(); wire < map.length; wire++) {
            copy.set(wire, Literal.map(map[wire], copied));
        }
        return copy.build();
    }

    private int copyLeaf(int wire, CircuitCopy copy, int[] copied) {
        if (circuit.isWordGate(wire)) {
            for (int operand : circuit.wordGate(wire).operands()) {
                copy.set(Literal.wire(operand), Literal.map(map[Literal.wire(operand)], copied));
            }
            copy.copyWord(wire, circuit.wordGate(wire).type());
        }
        return copy.of(Literal.of(wire));
    }
}
