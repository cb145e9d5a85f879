package org.lelang.verify.safety;

import java.util.Optional;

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
    ABC,
    /** NuSMV or nuXmv, which must be installed. */
    NUSMV;

    /** What to do, if it is an outside tool that is not there. */
    public Optional<String> missing() {
        if (this == ABC && !Abc.isInstalled()) {
            return Optional.of("ABC is not on the PATH; install it (Debian, Ubuntu: berkeley-abc)");
        }
        return this == NUSMV && !NuSmv.isInstalled()
                ? Optional.of("neither NuSMV nor nuXmv is on the PATH; install one")
                : Optional.empty();
    }
}
