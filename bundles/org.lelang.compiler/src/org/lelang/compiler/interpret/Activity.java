package org.lelang.compiler.interpret;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;

/** One start of a statement, with what is left of it to do. */
abstract class Activity {
    private Xi ends = Xi.ABSENT;

    /**
     * Notes the emissions of this instant as far as the signals are known, and says whether the statement ends. Asking
     * again meets the same incarnations.
     *
     * @param runs whether control surely (1), perhaps (⊥) or surely not (0) gets here
     */
    final Xi react(Xi runs) {
        ends = runs == Xi.ABSENT ? Xi.ABSENT : runs.and(explore(runs));
        return ends;
    }

    /** After the last {@link #react} of an instant in which it ran: what is left for the next, or null if it ended. */
    final @Nullable Activity advance() {
        return ends == Xi.PRESENT ? null : remainder();
    }

    /** Whether the statement ends if it runs. */
    abstract Xi explore(Xi runs);

    /** What is left of a statement that ran and did not end. */
    abstract Activity remainder();

    final Activity advanceUnended() {
        return Objects.requireNonNull(advance());
    }
}
