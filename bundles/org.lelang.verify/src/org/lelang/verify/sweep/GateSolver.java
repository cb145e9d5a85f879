package org.lelang.verify.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.logic.Sat;

/** Shared gates over free leaves, and a solver that holds only those that recent questions were about. */
final class GateSolver {
    /** What is known of two literals. */
    enum Verdict {
        EQUAL,
        DIFFERENT,
        UNDECIDED
    }

    /** A solution gives a value to every variable, so a solver that has grown past this is soon replaced. */
    private static final int MANY_VARIABLES = 500;

    private static final int FEWEST_QUESTIONS = 50;
    private static final int ABSENT = -1;
    private static final int WORK_OF_A_QUESTION = 10;

    private final CircuitBuilder gates;
    private final int firstGate;
    private final int mostConflicts;
    private final IntList operands = new IntList();
    private final Deadline deadline;
    private final int[] variables;
    private final IntList loaded = new IntList();
    private Sat sat;
    private int questions;
    private boolean spent;
    /** Pairs of literals. */
    private final IntList assumed = new IntList();

    private int assumptionsLoaded;
    /** Whether each wire has a value in {@link #solution}. */
    private final BitSet solved = new BitSet();

    private final BitSet solution = new BitSet();
    private long work;

    /** Wire 0 is false, and the others below the first gate are the leaves. */
    GateSolver(int firstGate, int mostWires, int mostConflicts, Deadline deadline) {
        this.mostConflicts = mostConflicts;
        this.firstGate = firstGate;
        this.deadline = deadline;
        gates = new CircuitBuilder("", Collections.nCopies(firstGate - 1, ""));
        variables = new int[mostWires];
        Arrays.fill(variables, 1, mostWires, ABSENT);
        sat = new Sat(deadline);
    }

    int and(int a, int b) {
        int result = gates.and(a, b);
        if (2 * gates.gateCount() > operands.size()) {
            operands.add(a);
            operands.add(b);
        }
        return result;
    }

    Verdict compare(int a, int b) {
        if (a == b) {
            return Verdict.EQUAL;
        }
        work += WORK_OF_A_QUESTION;
        if (spent || assumed.isEmpty() && ++questions > FEWEST_QUESTIONS && loaded.size() > MANY_VARIABLES) {
            startAfresh();
        }
        for (; assumptionsLoaded < assumed.size(); assumptionsLoaded += 2) {
            int one = load(assumed.get(assumptionsLoaded));
            int two = load(assumed.get(assumptionsLoaded + 1));
            sat.require(one, Literal.not(two));
            sat.require(Literal.not(one), two);
        }
        int[] both = {load(a), load(b)};
        for (int side = 0; side < 2; side++) {
            long before = sat.assignments();
            Optional<Boolean> differ = sat.isSatisfiableWithin(mostConflicts, both[side], Literal.not(both[1 - side]));
            spent = differ.isEmpty();
            work += sat.assignments() - before;
            if (differ.orElse(true)) {

                solved.clear();
                return spent ? Verdict.UNDECIDED : Verdict.DIFFERENT;
            }
            sat.require(Literal.not(both[side]), both[1 - side]);
        }
        return Verdict.EQUAL;
    }

    /** After a difference, literals of leaves that bring it about if all are true. */
    int[] witness() {
        return Arrays.stream(loaded.toArray())
                .filter(wire -> wire < firstGate)
                .map(wire -> Literal.negateIf(Literal.of(wire), !sat.value(variables[wire])))
                .toArray();
    }

    /** Restricts all later questions to where two literals are equal. */
    void assumeEqual(int a, int b) {
        if (a != b) {
            assumed.add(a);
            assumed.add(b);
        }
    }

    /** After a difference, the value of any literal where it shows. Leaves that played no part are false. */
    boolean valueOf(int literal) {
        IntList pending = IntList.of(Literal.wire(literal));
        while (!pending.isEmpty()) {
            int wire = pending.last();
            if (variables[wire] != ABSENT || wire < firstGate) {
                solution.set(wire, variables[wire] != ABSENT && sat.value(variables[wire]));
            } else if (!solved.get(wire)) {
                int left = operands.get(2 * (wire - firstGate));
                int right = operands.get(2 * (wire - firstGate) + 1);
                if (!solved.get(Literal.wire(left)) || !solved.get(Literal.wire(right))) {
                    pending.add(Literal.wire(solved.get(Literal.wire(left)) ? right : left));
                    continue;
                }
                solution.set(wire, inSolution(left) && inSolution(right));
            }
            solved.set(pending.pop());
        }
        return inSolution(literal);
    }

    /** A measure of the work since the last call, which is the same on every machine. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    private boolean inSolution(int literal) {
        return solution.get(Literal.wire(literal)) != Literal.isNegated(literal);
    }

    private void startAfresh() {
        assumptionsLoaded = 0;
        while (!loaded.isEmpty()) {
            variables[loaded.pop()] = ABSENT;
        }
        sat = new Sat(deadline);
        questions = 0;
    }

    private int load(int literal) {
        IntList pending = IntList.of(Literal.wire(literal));
        while (!pending.isEmpty()) {
            int wire = pending.pop();
            if (variables[wire] != ABSENT) {
                continue;
            }
            if (wire < firstGate) {
                variables[wire] = sat.newVariable();
            } else {
                int left = operands.get(2 * (wire - firstGate));
                int right = operands.get(2 * (wire - firstGate) + 1);
                if (variables[Literal.wire(left)] == ABSENT || variables[Literal.wire(right)] == ABSENT) {
                    pending.add(wire);
                    pending.add(Literal.wire(left));
                    pending.add(Literal.wire(right));
                    continue;
                }
                variables[wire] = sat.and(Literal.map(left, variables), Literal.map(right, variables));
            }
            loaded.add(wire);
        }
        return Literal.map(literal, variables);
    }
}
