package org.lelang.verify.ranges;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;

/** Walks the paths through one instant: it splits into cases wherever an input or a comparison is open. */
final class PathWalker {
    /** After so many cases from one state, an open choice between numbers is the hull of both. */
    private static final int MOST_CASES = 600;

    private final Circuit circuit;
    private final PathValues values;
    private int cases;

    PathWalker(Circuit circuit, PathValues values) {
        this.circuit = circuit;
        this.values = values;
    }

    /** Those of the path that it is on. */
    PathValues values() {
        return values;
    }

    /** See {@link PathValues#from}. */
    void from(Slice slice, BitSet control, double[] state, Runnable work) {
        cases = 0;
        values.from(slice, control, state, work);
    }

    /** Does some work on each path that settles these literals, for as long as that is wanted. */
    void onEachPath(int[] literals, BooleanSupplier wanted, Runnable work) {
        explore(literals, 0, wanted, work);
    }

    private void explore(int[] literals, int from, BooleanSupplier wanted, Runnable work) {
        if (!wanted.getAsBoolean()) {
            return;
        }
        for (int i = from; i < literals.length; i++) {
            int blocker = values.at(literals[i]).blocker();
            boolean tired = cases > MOST_CASES;
            if (blocker != PathValues.SETTLED
                    && (!tired || circuit.type(literals[i]).isBool())) {
                int index = i;
                Runnable rest = () -> explore(literals, index, wanted, work);
                if (tired) {
                    splitBit(Literal.wire(literals[i]), rest);
                } else {
                    split(blocker, rest);
                }
                return;
            }
        }
        work.run();
    }

    private void split(int wire, Runnable rest) {
        if (!circuit.isWordGate(wire) || !(circuit.wordGate(wire) instanceof WordGate.Apply gate)) {
            splitBit(wire, rest);
            return;
        }
        Operator operator = gate.operator();
        for (Interval sign : operator == Operator.EQUAL
                ? List.of(PathValues.BELOW, PathValues.SAME, PathValues.ABOVE)
                : List.of(PathValues.BELOW, PathValues.SAME.hull(PathValues.ABOVE))) {
            branch(
                    () -> {
                        order(gate.left(), gate.right(), sign);
                        if (operator.isComparison()) {
                            values.settle(
                                    wire, sign.equals(operator == Operator.EQUAL ? PathValues.SAME : PathValues.BELOW));
                        } else {
                            boolean left = sign.equals(PathValues.BELOW) == (operator == Operator.MIN);
                            values.choose(wire, left ? gate.left() : gate.right());
                        }
                    },
                    rest);
        }
    }

    private void splitBit(int wire, Runnable rest) {
        branch(() -> values.settle(wire, true), rest);
        branch(() -> values.settle(wire, false), rest);
    }

    /** Requires that the difference of two numbers has one of some signs. */
    private void order(int left, int right, Interval sign) {
        Interval a = values.range(left);
        Interval b = values.range(right);
        if (circuit.type(left).isReal()) {
            values.facts().note(values.difference(left, right), sign);
            Interval first = new Interval(
                    sign.low() < 0 ? a.low() : sign.low() > 0 ? Math.nextUp(b.low()) : b.low(),
                    sign.high() > 0 ? a.high() : sign.high() < 0 ? Math.nextDown(b.high()) : b.high());
            Interval second = new Interval(
                    sign.high() > 0 ? b.low() : sign.high() < 0 ? Math.nextUp(a.low()) : a.low(),
                    sign.low() < 0 ? b.high() : sign.low() > 0 ? Math.nextDown(a.high()) : a.high());
            values.facts().require(values.at(left).form().symbol(0), first);
            values.facts().require(values.at(right).form().symbol(0), second);
        } else {
            values.facts().require(values.difference(left, right), sign);
        }
        narrowOperand(left);
        narrowOperand(right);
    }

    /** Passes the range of a number on to the one that it was made from. */
    private void narrowOperand(int number) {
        LinearForm form = values.at(number).form();
        if (form.size() != 1 || !(circuit.wordGate(form.symbol(0)) instanceof WordGate.Apply gate)) {
            return;
        }
        Interval range = values.facts().range(form.symbol(0));
        Interval operand =
                switch (gate.operator()) {
                    case ABS -> range.hull(range.negated());
                    case NEGATE -> range.negated();
                    case TO_REAL -> new Interval(Math.ceil(range.low()), Math.floor(range.high()));
                    default -> Interval.ALL;
                };
        // Past the exact integers, saturation and rounding take several operands to one result.
        if (Math.max(-operand.low(), operand.high()) < Interval.EXACT) {
            LinearForm inner = values.at(gate.left()).form();
            if (circuit.type(gate.left()).isReal()) {
                values.facts().require(inner.symbol(0), operand);
            } else {
                values.facts().require(inner, PathFacts.feasible(operand));
            }
            narrowOperand(gate.left());
        }
    }

    private void branch(Runnable decision, Runnable rest) {
        cases++;
        values.branch(decision, rest);
    }
}
