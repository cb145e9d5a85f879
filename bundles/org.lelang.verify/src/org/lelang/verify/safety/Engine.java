package org.lelang.verify.safety;

/** The ways to decide a property. */
public enum Engine {
    /** The next four, side by side; the first answer counts. */
    AUTO,
    /** Symbolic reachability. */
    BDD,
    /** Bounded search and k-induction. */
    SAT,
    /** Property-directed reachability, which builds an invariant with a SAT solver. */
    PDR,
    /** Every input in every reachable state, one by one. */
    STATES,
    /** ABC's {@code pdr}, which must be installed. */
    ABC
}
