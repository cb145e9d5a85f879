package org.lelang.verify.mealy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.verify.logic.Bdds;
import org.lelang.verify.logic.Deadline;

/** Lists the reachable states of a circuit. In each, the inputs are split by what they make the circuit do. */
final class Explorer {
    private final Circuit circuit;
    private final Bdds bdds;
    private final Deadline deadline;
    private final List<BitSet> states = new ArrayList<>();
    private final Map<BitSet, Integer> numbers = new HashMap<>();
    private int moveCount;

    Explorer(Circuit circuit, Bdds bdds, Deadline deadline) {
        this.circuit = circuit;
        this.bdds = bdds;
        this.deadline = deadline;
    }

    List<List<Guarded>> explore() {
        BitSet initial = new Machine(circuit).state();
        number(initial);
        List<List<Guarded>> moves = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            deadline.check();
            deadline.report("Exploring state " + (state + 1) + " of " + states.size());
            moves.add(movesOf(states.get(state)));
            bdds.release(0);
        }
        return moves;
    }

    /** Some inputs, and the outputs and next registers found so far to be true for all of them. */
    private record Case(int guard, BitSet results) {}

    private List<Guarded> movesOf(BitSet state) {
        int[] diagrams = new int[circuit.size()];
        IntStream.range(0, circuit.inputCount())
                .forEach(input -> diagrams[circuit.inputWire(input)] = bdds.variable(input));
        state.stream().forEach(register -> diagrams[circuit.registerWire(register)] = Bdds.TRUE);
        bdds.evaluate(circuit, diagrams);
        int outputs = circuit.outputCount();
        List<Case> cases = new ArrayList<>(List.of(new Case(Bdds.TRUE, new BitSet())));
        for (int result = 0; result < outputs + circuit.registerCount(); result++) {
            split(
                    cases,
                    result,
                    bdds.of(result < outputs ? circuit.output(result) : circuit.next(result - outputs), diagrams));
        }
        moveCount += cases.size();
        return cases.stream()
                .map(found -> new Guarded(
                        bdds.pin(found.guard()),
                        found.results().get(0, outputs),
                        number(found.results().get(outputs, outputs + circuit.registerCount()))))
                .toList();
    }

    private void split(List<Case> cases, int result, int condition) {
        for (int i = cases.size() - 1; i >= 0 && condition != Bdds.FALSE; i--) {
            Case whole = cases.get(i);
            int holds = bdds.and(whole.guard(), condition);
            if (holds != Bdds.FALSE && holds != whole.guard()) {
                cases.add(new Case(bdds.andNot(whole.guard(), condition), (BitSet)
                        whole.results().clone()));
                cases.set(i, new Case(holds, whole.results()));
            }
            whole.results().set(result, holds != Bdds.FALSE);
        }
        if (moveCount + cases.size() > MealyMachine.MOST_MOVES) {
            throw MealyMachine.past(circuit.signals(), MealyMachine.MOST_MOVES, "transitions");
        }
    }

    private int number(BitSet state) {
        return numbers.computeIfAbsent(state, fresh -> {
            if (states.size() == MealyMachine.MOST_STATES) {
                throw MealyMachine.past(circuit.signals(), MealyMachine.MOST_STATES, "states");
            }
            states.add(fresh);
            return states.size() - 1;
        });
    }
}
