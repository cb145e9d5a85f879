package org.lelang.verify.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.logic.Sat;
import org.lelang.verify.problem.Fanin;

/** A circuit's logic, once for each instant of a run, as a SAT problem. */
final class Unrolling {
    private final Circuit circuit;
    private final Sat sat;
    private final BitSet read = new BitSet();
    private final List<int[]> inputs = new ArrayList<>();
    private final List<int[]> states = new ArrayList<>();
    private int[] state;
    private int[] outputs = {};

    /** Starts from the initial state, or from any. */
    Unrolling(Circuit circuit, Deadline deadline, boolean fromStart) {
        this.circuit = circuit;
        sat = new Sat(deadline);
        state = new int[circuit.registerCount()];
        Arrays.setAll(
                state,
                register -> fromStart ? Literal.negateIf(Literal.FALSE, circuit.initial(register)) : sat.newVariable());
        Arrays.stream(Fanin.cone(circuit, circuit.results(), wire -> false))
                .filter(wire -> wire < circuit.registerWire(0))
                .forEach(read::set);
    }

    Sat sat() {
        return sat;
    }

    /** The literals of the registers before the next instant to be added. */
    int[] state() {
        return state;
    }

    /** The literals that give the first instant these inputs. */
    IntStream firstInputs(BitSet present) {
        int[] first = inputs.get(0);
        return IntStream.range(0, first.length)
                .filter(input -> first[input] != Literal.FALSE)
                .map(input -> Literal.negateIf(first[input], !present.get(input)));
    }

    /** Adds an instant, and gives the literal of the output in it. */
    int extend() {
        int[] literals = new int[circuit.size()];
        read.stream().forEach(wire -> literals[wire] = sat.newVariable());
        System.arraycopy(state, 0, literals, circuit.registerWire(0), state.length);
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            literals[wire] =
                    sat.and(Literal.map(circuit.left(wire), literals), Literal.map(circuit.right(wire), literals));
        }
        inputs.add(Arrays.copyOfRange(literals, circuit.inputWire(0), circuit.registerWire(0)));
        states.add(state);
        state = IntStream.range(0, state.length)
                .map(register -> Literal.map(circuit.next(register), literals))
                .toArray();
        outputs = IntStream.range(0, circuit.outputCount())
                .map(output -> Literal.map(circuit.output(output), literals))
                .toArray();
        return outputs[0];
    }

    int input(int instant, int input) {
        return inputs.get(instant)[input];
    }

    /** The literals of all the outputs in the last instant. */
    int[] outputs() {
        return outputs;
    }

    /** The inputs of the last solution. */
    List<BitSet> inputs() {
        return inputs.stream().map(this::values).toList();
    }

    /** Requires the instants that the last solution put in one state to differ. Gives false if there were none. */
    boolean forbidRepeats() {
        Map<BitSet, int[]> seen = new HashMap<>();
        List<BitSet> solution = states.stream().map(this::values).toList();
        for (int instant = 0; instant < states.size(); instant++) {
            int[] later = states.get(instant);
            int[] earlier = seen.putIfAbsent(solution.get(instant), later);
            if (earlier != null) {
                sat.require(IntStream.range(0, later.length)
                        .map(i -> differ(earlier[i], later[i]))
                        .toArray());
            }
        }
        return seen.size() < states.size();
    }

    private int differ(int a, int b) {
        return sat.or(sat.and(a, Literal.not(b)), sat.and(Literal.not(a), b));
    }

    /** Which of these literals are true in the last solution. */
    BitSet values(int[] literals) {
        BitSet values = new BitSet();
        IntStream.range(0, literals.length).filter(i -> sat.value(literals[i])).forEach(values::set);
        return values;
    }
}
