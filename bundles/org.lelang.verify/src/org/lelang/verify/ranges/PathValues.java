package org.lelang.verify.ranges;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * The wires of one instant on one path, evaluated on demand. The paths form a tree. What was settled at one of its
 * nodes holds in all those below, so nothing is ever undone.
 *
 * <p>On a path each integer is a {@link LinearForm}. A wire that is none, as each real is, stands for itself, with a
 * range that follows from those of its operands.
 */
final class PathValues {
    static final int SETTLED = -1;
    static final Interval BELOW = new Interval(Double.NEGATIVE_INFINITY, -1);
    static final Interval SAME = new Interval(0, 0);
    static final Interval ABOVE = new Interval(1, Double.POSITIVE_INFINITY);
    private static final int OPEN = 2;

    /** What a wire was found to be at a node of the tree, and the wire to split on if that is not the last word. */
    record Seen(int depth, int node, int truth, LinearForm form, int blocker) {}

    private final Circuit circuit;
    private final StepBudget budget;
    private final IntFunction<Interval> held;
    private final @Nullable Seen[] seen;
    private final Map<Integer, Interval> followed = new HashMap<>();
    private final Map<Integer, Interval> derived = new HashMap<>();
    private final IntList nodes = new IntList();
    private int nodeCount;
    private @Nullable PathFacts facts;

    /** Takes the known range of each word register, by its number. */
    PathValues(Circuit circuit, IntFunction<Interval> held, StepBudget budget) {
        this.circuit = circuit;
        this.held = held;
        this.budget = budget;
        seen = new Seen[circuit.size()];
    }

    /** Does some work at the root of a new tree, unless no run is in this state. */
    void from(Slice slice, BitSet control, double[] state, Runnable work) {
        followed.clear();
        for (int word = 0; word < slice.words().size(); word++) {
            followed.put(Literal.wire(slice.words().get(word).literal()), Slice.range(state, word));
        }
        Octagon octagon = new Octagon(slice.related().length);
        for (int variable = 0; variable < slice.related().length; variable++) {
            Interval twice = unconstrained(slice.related()[variable]).times(2);
            octagon.limit(2 * variable, 2 * variable, twice.high());
            octagon.limit(2 * variable + 1, 2 * variable + 1, -twice.low());
        }
        for (int i = 2 * slice.words().size(); i < state.length; i++) {
            octagon.limit(slice.bounds().get(i).first(), slice.bounds().get(i).second(), state[i]);
        }
        budget.spend(state.length + slice.bits().length + (long) octagon.size() * slice.related().length / 12);
        if (octagon.close()) {
            facts = new PathFacts(slice, octagon, this::unconstrained, budget);
            branch(
                    () -> {
                        settle(0, false);
                        for (int bit = 0; bit < slice.bits().length; bit++) {
                            settle(slice.bits()[bit], control.get(bit));
                        }
                    },
                    work);
        }
    }

    /** Settles a choice between two numbers. */
    void choose(int wire, int number) {
        seen[wire] = number(at(number).form(), SETTLED);
    }

    boolean holds(int literal) {
        return truth(literal) == 1;
    }

    Interval range(int number) {
        LinearForm form = at(number).form();
        ValueType type = circuit.type(number);
        return type.isReal()
                ? facts().range(form.symbol(0))
                : PathFacts.feasible(facts().range(form).meet(Interval.of(type)));
    }

    /** The range of one integer plus or minus another. */
    Interval range(int first, int sign, int second) {
        return at(first)
                .form()
                .plus(sign, at(second).form())
                .map(facts()::range)
                .orElse(Interval.ALL);
    }

    /** Takes a decision at a new node, and does the rest there unless no run takes that path. */
    void branch(Runnable decision, Runnable rest) {
        PathFacts before = facts();
        facts = before.copy();
        nodes.add(++nodeCount);
        try {
            derived.clear();
            decision.run();
            derived.clear();
            rest.run();
        } catch (PathFacts.Infeasible infeasible) {
            // No run takes this path.
        } finally {
            nodes.pop();
            derived.clear();
            facts = before;
        }
    }

    LinearForm difference(int left, int right) {
        return at(left).form()
                .plus(-1, at(right).form())
                .or(() -> LinearForm.of(Literal.wire(left)).plus(-1, LinearForm.of(Literal.wire(right))))
                .orElseThrow();
    }

    /** Holds the difference of two integers, or for two reals its sign. */
    private Interval signs(int left, int right) {
        LinearForm difference = difference(left, right);
        if (circuit.type(left).isInteger()) {
            return PathFacts.feasible(
                    facts().range(difference).meet(range(left).plus(range(right).negated())));
        } else if (difference.size() == 0) {
            return SAME;
        }
        Interval a = range(left);
        Interval b = range(right);
        return PathFacts.feasible(new Interval(Double.compare(a.low(), b.high()), Double.compare(a.high(), b.low()))
                .meet(facts().noted(difference)));
    }

    private Interval unconstrained(int wire) {
        Interval range = followed.containsKey(wire) ? followed.get(wire) : derived.get(wire);
        if (range == null) {
            budget.spend(8);
            range = derive(circuit.wordGate(wire));
            derived.put(wire, range);
        }
        return range;
    }

    private Interval derive(WordGate gate) {
        if (gate instanceof WordGate.Constant constant) {
            return Interval.of(gate.type(), constant.value());
        } else if (gate instanceof WordGate.Register read) {
            return held.apply(read.register());
        } else if (gate instanceof WordGate.Select select) {
            return range(select.then()).hull(range(select.otherwise()));
        } else if (gate instanceof WordGate.Apply apply) {
            int left = apply.left();
            int right = apply.right();
            Interval result = IntervalArithmetic.apply(
                    apply.operator(), circuit.type(left), range(left), circuit.type(right), range(right));
            boolean square = apply.operator() == Operator.MULTIPLY
                    && at(left).form().equals(at(right).form());
            return square ? result.meet(SAME.hull(ABOVE)) : result;
        }
        return Interval.of(gate.type());
    }

    private int truth(int literal) {
        int truth = at(literal).truth();
        return truth != OPEN && Literal.isNegated(literal) ? 1 - truth : truth;
    }

    Seen at(int literal) {
        int wire = Literal.wire(literal);
        Seen known = seen[wire];
        if (known == null
                || known.depth() >= nodes.size()
                || nodes.get(known.depth()) != known.node()
                || known.blocker() != SETTLED && known.node() != nodes.last()) {
            budget.spend(1);
            known = circuit.isWordGate(wire) ? evaluate(wire, circuit.wordGate(wire)) : evaluateBit(wire);
            seen[wire] = known;
        }
        return known;
    }

    private Seen evaluateBit(int wire) {
        if (wire < circuit.firstGate()) {
            return bit(OPEN, wire);
        } else if (truth(circuit.left(wire)) == 0 || truth(circuit.right(wire)) == 0) {
            return bit(0, SETTLED);
        }
        int blocker = blocker(circuit.left(wire), circuit.right(wire));
        return bit(blocker == SETTLED ? 1 : OPEN, blocker);
    }

    private Seen evaluate(int wire, WordGate gate) {
        LinearForm itself = LinearForm.of(wire);
        if (gate instanceof WordGate.Constant constant && gate.type().isInteger()) {
            return number(LinearForm.ofConstant(constant.value()).orElse(itself), SETTLED);
        } else if (gate instanceof WordGate.Select select) {
            int truth = truth(select.condition());
            Seen chosen = at(truth == OPEN ? select.condition() : truth == 1 ? select.then() : select.otherwise());
            return number(truth == OPEN ? itself : chosen.form(), chosen.blocker());
        } else if (gate instanceof WordGate.Overflows test) {
            int left = test.left();
            int right = test.right();
            return IntervalArithmetic.mayOverflow(
                            test.operator(), circuit.type(left), range(left), circuit.type(right), range(right))
                    ? bit(OPEN, orElse(blocker(left, right), wire))
                    : bit(0, SETTLED);
        } else if (gate instanceof WordGate.Apply apply) {
            return evaluate(wire, apply.operator(), apply.left(), apply.right());
        }
        return gate.type().isBool() ? bit(OPEN, wire) : number(itself, SETTLED);
    }

    private Seen evaluate(int wire, Operator operator, int left, int right) {
        int blocker = blocker(left, right);
        if (operator.isComparison()) {
            Interval signs = signs(left, right);
            Interval holds = signs.meet(operator == Operator.EQUAL ? SAME : BELOW);
            return holds.isEmpty() || holds.equals(signs)
                    ? bit(holds.isEmpty() ? 0 : 1, SETTLED)
                    : bit(OPEN, orElse(blocker, wire));
        } else if (operator == Operator.MIN || operator == Operator.MAX) {
            Interval signs = signs(left, right);
            if (signs.low() < 0 && signs.high() > 0) {
                return number(LinearForm.of(wire), orElse(blocker, wire));
            }
            Seen chosen = at(signs.high() <= 0 == (operator == Operator.MIN) ? left : right);
            return number(chosen.form(), chosen.blocker());
        }
        return number(linear(operator, left, right).orElse(LinearForm.of(wire)), blocker);
    }

    private Optional<LinearForm> linear(Operator operator, int left, int right) {
        if (circuit.type(left).isReal() || Ranges.mayOverflow(operator, circuit.type(left), circuit.type(right))) {
            return Optional.empty();
        }
        LinearForm a = at(left).form();
        LinearForm b = at(right).form();
        return switch (operator) {
            case ADD -> a.plus(1, b);
            case SUBTRACT -> a.plus(-1, b);
            case NEGATE -> a.times(-1);
            case MULTIPLY ->
                b.size() == 0 ? a.times(b.constant()) : a.size() == 0 ? b.times(a.constant()) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private int blocker(int first, int second) {
        return orElse(at(first).blocker(), at(second).blocker());
    }

    private static int orElse(int blocker, int other) {
        return blocker == SETTLED ? other : blocker;
    }

    void settle(int wire, boolean truth) {
        seen[wire] = bit(truth ? 1 : 0, SETTLED);
    }

    private Seen bit(int truth, int blocker) {
        return new Seen(nodes.size() - 1, nodes.last(), truth, LinearForm.NONE, blocker);
    }

    private Seen number(LinearForm form, int blocker) {
        return new Seen(nodes.size() - 1, nodes.last(), OPEN, form, blocker);
    }

    PathFacts facts() {
        return Objects.requireNonNull(facts);
    }
}
