package org.lelang.verify.ranges;

import java.util.Arrays;
import java.util.Optional;

/**
 * Bounds on the sums and differences of pairs of integers (Miné, "The octagon abstract domain", 2006). A <em>term</em>
 * is twice a variable's number, plus one for its negation.
 */
final class Octagon {
    private final int terms;

    /** For two terms, a bound from above on their sum. */
    private final double[] sums;

    Octagon(int variables) {
        terms = 2 * variables;
        sums = new double[terms * terms];
        Arrays.fill(sums, Double.POSITIVE_INFINITY);
        for (int term = 0; term < terms; term++) {
            sums[term * terms + (term ^ 1)] = 0;
        }
    }

    private Octagon(Octagon other) {
        terms = other.terms;
        sums = other.sums.clone();
    }

    static int term(int variable, boolean negated) {
        return 2 * variable + (negated ? 1 : 0);
    }

    double bound(int a, int b) {
        return sums[a * terms + b];
    }

    Interval range(int variable) {
        return new Interval(-Math.floor(bound(2 * variable + 1, 2 * variable + 1) / 2), half(2 * variable));
    }

    /** Only while it is being set up, before {@link #close}. */
    void limit(int a, int b, double bound) {
        sums[a * terms + b] = Math.min(bound(a, b), bound);
        sums[b * terms + a] = bound(a, b);
    }

    /** Draws all the consequences. Gives false if nothing is left. */
    boolean close() {
        for (int through = 0; through < terms; through++) {
            relax(through);
        }
        return tighten();
    }

    /** A closed octagon with one more bound; none if nothing is left. */
    Optional<Octagon> with(int a, int b, double bound) {
        if (bound >= bound(a, b)) {
            return Optional.of(this);
        }
        Octagon narrower = new Octagon(this);
        narrower.limit(a, b, bound);
        for (int through : a == b ? new int[] {a, a ^ 1} : new int[] {a, a ^ 1, b, b ^ 1}) {
            narrower.relax(through);
        }
        return Optional.of(narrower).filter(Octagon::tighten);
    }

    int size() {
        return sums.length;
    }

    private void relax(int through) {
        for (int a = 0; a < terms; a++) {
            double first = bound(a, through);
            for (int b = 0; b < terms && first != Double.POSITIVE_INFINITY; b++) {
                double sum = first + sums[(through ^ 1) * terms + b];
                if (sum < sums[a * terms + b]) {
                    sums[a * terms + b] = Math.min(sums[a * terms + b], Interval.up(sum));
                }
            }
        }
    }

    private boolean tighten() {
        double[] halves = new double[terms];
        Arrays.setAll(halves, this::half);
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b < terms; b++) {
                sums[a * terms + b] = Math.min(bound(a, b), Interval.up(halves[a] + halves[b]));
            }
            if (bound(a, a ^ 1) < 0) {
                return false;
            }
        }
        return true;
    }

    private double half(int term) {
        return Math.floor(bound(term, term) / 2);
    }
}
