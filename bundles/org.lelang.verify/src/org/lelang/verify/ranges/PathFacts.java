package org.lelang.verify.ranges;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** What is known of the numbers on one path through an instant. The facts of a longer path are a {@link #copy}. */
final class PathFacts {
    /** Ends a path that no run takes. */
    static final class Infeasible extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Infeasible() {
            super(null, null, false, false);
        }
    }

    private static final int CELLS_A_STEP = 24;

    private final Slice slice;
    private final IntFunction<Interval> unconstrained;
    private final StepBudget budget;
    private Octagon octagon;

    /** By {@link LinearForm#direction}. For the difference of two reals only the sign of a bound means anything. */
    private final Map<LinearForm, Interval> known;

    /** Takes the range of a symbol that no test has narrowed. */
    PathFacts(Slice slice, Octagon octagon, IntFunction<Interval> unconstrained, StepBudget budget) {
        this(slice, octagon, unconstrained, budget, new HashMap<>());
    }

    private PathFacts(
            Slice slice,
            Octagon octagon,
            IntFunction<Interval> unconstrained,
            StepBudget budget,
            Map<LinearForm, Interval> known) {
        this.slice = slice;
        this.octagon = octagon;
        this.unconstrained = unconstrained;
        this.budget = budget;
        this.known = known;
    }

    PathFacts copy() {
        budget.spend(1 + known.size());
        return new PathFacts(slice, octagon, unconstrained, budget, new HashMap<>(known));
    }

    static Interval feasible(Interval range) {
        if (range.isEmpty()) {
            throw new Infeasible();
        }
        return range;
    }

    Interval range(int symbol) {
        int variable = slice.variable(symbol);
        return feasible(
                variable >= 0
                        ? octagon.range(variable)
                        : unconstrained.apply(symbol).meet(known.getOrDefault(LinearForm.of(symbol), Interval.ALL)));
    }

    /** Of integers. */
    Interval range(LinearForm form) {
        budget.spend(2 + 2L * form.size() * form.size());
        Interval range = rest(form, -1, -1);
        for (int i = 0; i < form.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (arePaired(form, i, j)) {
                    int a = term(form, i);
                    int b = term(form, j);
                    Interval pair = feasible(new Interval(-octagon.bound(a ^ 1, b ^ 1), octagon.bound(a, b)));
                    range = range.meet(pair.times(Math.abs(form.factor(i))).plus(rest(form, i, j)));
                }
            }
        }
        return feasible(form.size() < 2 ? range : range.meet(noted(form)));
    }

    /** What tests have said of this very form. */
    Interval noted(LinearForm form) {
        Interval along = known.getOrDefault(form.direction(), Interval.ALL);
        return (form.factor(0) < 0 ? along.negated() : along).plus(constant(form));
    }

    void note(LinearForm form, Interval range) {
        Interval along = range.plus(constant(form).negated());
        feasible(known.merge(form.direction(), form.factor(0) < 0 ? along.negated() : along, Interval::meet));
    }

    /** Narrows a form of integers, and each symbol and each pair of symbols in it. */
    void require(LinearForm form, Interval range) {
        feasible(range(form).meet(range));
        if (form.size() > 1) {
            note(form, range);
        }
        for (int i = 0; i < form.size(); i++) {
            require(form.symbol(i), range.plus(rest(form, i, -1).negated()).over(form.factor(i)));
            for (int j = 0; j < i; j++) {
                if (arePaired(form, i, j)) {
                    limit(
                            term(form, i),
                            term(form, j),
                            range.plus(rest(form, i, j).negated()).over(Math.abs(form.factor(i))));
                }
            }
        }
    }

    void require(int symbol, Interval range) {
        Interval narrower = feasible(range(symbol).meet(range));
        int variable = slice.variable(symbol);
        if (variable >= 0) {
            limit(2 * variable, 2 * variable, narrower.times(2));
        } else {
            known.put(LinearForm.of(symbol), narrower);
        }
    }

    private void limit(int a, int b, Interval sum) {
        Octagon before = octagon;
        octagon = octagon.with(a, b, sum.high())
                .flatMap(below -> below.with(a ^ 1, b ^ 1, -sum.low()))
                .orElseThrow(Infeasible::new);
        budget.spend(octagon == before ? 1 : 5L * octagon.size() / CELLS_A_STEP);
    }

    /** The range of a form without two of its terms. */
    private Interval rest(LinearForm form, int one, int other) {
        Interval sum = constant(form);
        for (int i = 0; i < form.size(); i++) {
            sum = i == one || i == other ? sum : sum.plus(range(form.symbol(i)).times(form.factor(i)));
        }
        return sum;
    }

    private boolean arePaired(LinearForm form, int i, int j) {
        return Math.abs(form.factor(i)) == Math.abs(form.factor(j))
                && slice.variable(form.symbol(i)) >= 0
                && slice.variable(form.symbol(j)) >= 0;
    }

    private int term(LinearForm form, int index) {
        return Octagon.term(slice.variable(form.symbol(index)), form.factor(index) < 0);
    }

    private static Interval constant(LinearForm form) {
        return new Interval(form.constant(), form.constant());
    }
}
