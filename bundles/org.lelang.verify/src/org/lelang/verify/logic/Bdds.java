package org.lelang.verify.logic;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDConstruction;

/**
 * Binary decision diagrams over variables numbered in their order. A diagram is an {@code int}, and equal functions are
 * equal numbers. Each result stays valid until a {@link #release} of an earlier {@link #mark}. Operations recurse as
 * deep as there are variables.
 */
public final class Bdds {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    /** Thrown when the diagrams outgrow the memory or the work allowed. They cannot be used afterwards. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge() {
            super("the decision diagrams grew too large", null, false, false);
        }
    }

    private static final int MOST_VARIABLES = 400_000;

    private final Kernel kernel;
    private final BDDConstruction make;
    private final IntList held = new IntList();

    public Bdds(int variables, Deadline deadline) {
        if (variables > MOST_VARIABLES) {
            throw new TooLarge();
        }
        kernel = new Kernel(Math.max(variables, 1), deadline);
        make = new BDDConstruction(kernel);
    }

    /** Allows this many more node look-ups, counted from now. */
    public void allowWork(long nodes) {
        kernel.allowWork(nodes);
    }

    public int mark() {
        return held.size();
    }

    /** Lets go of every result since the mark, but for the survivors. */
    public void release(int mark, int... survivors) {
        for (int survivor : survivors) {
            kernel.addRef(survivor, null);
        }
        while (held.size() > mark) {
            kernel.delRef(held.pop());
        }
        for (int survivor : survivors) {
            held.add(survivor);
        }
    }

    /** Keeps a diagram for ever, whatever is released. */
    public int pin(int diagram) {
        return kernel.addRef(diagram, null);
    }

    public int variable(int variable) {
        return make.ithVar(variable);
    }

    public int not(int a) {
        return hold(make.not(a));
    }

    public int and(int a, int b) {
        return hold(make.and(a, b));
    }

    public int or(int a, int b) {
        return hold(make.or(a, b));
    }

    public int andNot(int a, int b) {
        return not(hold(make.implication(a, b)));
    }

    public int equivalence(int a, int b) {
        return hold(make.equivalence(a, b));
    }

    /** Quantifies the variables of a cube of positive literals. */
    public int exists(int diagram, int cube) {
        return hold(make.exists(diagram, cube));
    }

    /** Gives the variables of a cube their values in it. */
    public int restrict(int diagram, int cube) {
        return hold(make.restrict(diagram, cube));
    }

    /** The conjunction that gives each of the variables its value. */
    public int cube(BitSet variables, IntPredicate value) {
        int cube = TRUE;
        for (int variable = variables.length() - 1; variable >= 0; variable = variables.previousSetBit(variable - 1)) {
            cube = hold(value.test(variable) ? kernel.node(variable, FALSE, cube) : kernel.node(variable, cube, FALSE));
        }
        return cube;
    }

    /** The same function of the variables one place higher up, none of which it may use already. */
    public int shiftUp(int diagram) {
        return shiftUp(diagram, new HashMap<>());
    }

    /** The first variable that a diagram tests; after all others for a constant. */
    public int top(int diagram) {
        return diagram <= TRUE ? Integer.MAX_VALUE : make.bddVar(diagram);
    }

    /** The diagram with this value for a variable that is not below its top. */
    public int branch(int diagram, int variable, boolean value) {
        if (top(diagram) != variable) {
            return diagram;
        }
        return value ? make.bddHigh(diagram) : make.bddLow(diagram);
    }

    /**
     * The variables that are true in one solution of a satisfiable diagram. False is chosen where there is a choice.
     */
    public BitSet solution(int diagram) {
        BitSet chosen = new BitSet();
        int node = diagram;
        while (node != TRUE) {
            boolean high = make.bddLow(node) == FALSE;
            chosen.set(top(node), high);
            node = branch(node, top(node), high);
        }
        return chosen;
    }

    public BitSet support(int diagram) {
        BitSet variables = new BitSet();
        nodes(diagram).forEach(node -> variables.set(top(node)));
        return variables;
    }

    public int size(int diagram) {
        return nodes(diagram).size();
    }

    /**
     * Evaluates a circuit's gates.
     *
     * @param diagramOfWire given for the inputs and registers, filled for the gates; {@link #of} reads it
     */
    public void evaluate(Circuit circuit, int[] diagramOfWire) {
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            int a = signed(circuit.left(wire), diagramOfWire);
            int b = signed(circuit.right(wire), diagramOfWire);
            int low = Math.min(a, b);
            int high = Math.max(a, b);
            if (low >= 0) {
                diagramOfWire[wire] = and(low, high);
            } else {
                diagramOfWire[wire] = high < 0 ? ~or(~low, ~high) : ~hold(make.implication(high, ~low));
            }
        }
    }

    /** The diagram of a circuit's literal. */
    public int of(int literal, int[] diagramOfWire) {
        int diagram = signed(literal, diagramOfWire);
        return diagram < 0 ? not(~diagram) : diagram;
    }

    /** Negating costs a copy, so the table holds {@code ~d} for the negation of a diagram {@code d}. */
    private static int signed(int literal, int[] diagramOfWire) {
        int entry = diagramOfWire[Literal.wire(literal)];
        return Literal.isNegated(literal) ? ~entry : entry;
    }

    private Set<Integer> nodes(int diagram) {
        Set<Integer> seen = new HashSet<>();
        IntList pending = IntList.of(diagram);
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (node > TRUE && seen.add(node)) {
                pending.add(make.bddLow(node));
                pending.add(make.bddHigh(node));
            }
        }
        return seen;
    }

    private int shiftUp(int node, Map<Integer, Integer> done) {
        if (node <= TRUE) {
            return node;
        }
        Integer known = done.get(node);
        if (known != null) {
            return known;
        }
        int shifted =
                hold(kernel.node(top(node) - 1, shiftUp(make.bddLow(node), done), shiftUp(make.bddHigh(node), done)));
        done.put(node, shifted);
        return shifted;
    }

    private int hold(int diagram) {
        held.add(kernel.addRef(diagram, null));
        return diagram;
    }
}
