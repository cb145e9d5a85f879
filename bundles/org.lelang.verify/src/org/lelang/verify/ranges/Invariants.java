package org.lelang.verify.ranges;

import org.lelang.base.IntList;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.problem.Graft;

/** Writes the bounds of each state of control as logic, for a prover to assume. */
final class Invariants {
    private static final int MOST_STATES = 200;
    private static final int MOST_BOUNDS = 400;

    private Invariants() {}

    /** Leaves out the reals, a pair's bound that follows from its two words', and whatever is past the limits. */
    static int literal(ControlStates found, Graft copy) {
        if (found.states().size() > MOST_STATES) {
            return Literal.TRUE;
        }
        Slice slice = found.slice();
        CircuitBuilder builder = copy.builder();
        int allowed = MOST_BOUNDS / found.states().size();
        IntList cases = new IntList();
        found.states().forEach((control, state) -> {
            IntList facts = new IntList();
            for (int i = state.length - 1; i >= 0 && facts.size() < allowed; i--) {
                int fact = bound(slice, i, state, copy);
                if (fact != Literal.TRUE) {
                    facts.add(fact);
                }
            }
            for (int bit = 0; bit < slice.bits().length; bit++) {
                facts.add(Literal.negateIf(copy.get(Literal.of(slice.bits()[bit])), !control.get(bit)));
            }
            cases.add(builder.andAll(facts.toArray()));
        });
        return builder.orAll(cases.toArray());
    }

    private static int bound(Slice slice, int index, double[] state, Graft copy) {
        Slice.Bound bound = slice.bounds().get(index);
        boolean alone = bound.first() == bound.second();
        if (!isSmall(slice, bound.first())
                || !isSmall(slice, bound.second())
                || Math.abs(state[index]) >= Interval.EXACT
                || !alone && state[index] >= state[bound.first()] + state[bound.second()]) {
            return Literal.TRUE;
        }
        WordBuilder words = copy.builder().words();
        int sum = words.integer(0);
        for (int term : alone ? new int[] {bound.first()} : new int[] {bound.first(), bound.second()}) {
            int word = copy.get(slice.words().get(term / 2).literal());
            sum = words.apply(term % 2 == 0 ? Operator.ADD : Operator.SUBTRACT, sum, word);
        }
        return words.apply(Operator.LESS_OR_EQUAL, sum, words.integer((long) state[index]));
    }

    /** Whether a sum with it cannot saturate. */
    private static boolean isSmall(Slice slice, int term) {
        ValueType type = slice.words().get(term / 2).type();
        return type.isInteger() && type.bits() < Long.SIZE - 2;
    }
}
