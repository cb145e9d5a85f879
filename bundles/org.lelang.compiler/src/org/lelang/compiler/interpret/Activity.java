package org.lelang.compiler.interpret;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One start of a statement, with what is left of it to do. */
abstract class Activity {
    private boolean ends;

    /**
     * Notes the emissions and assignments of this instant as far as the signals are known. Asking again meets the same
     * incarnations.
     */
    final Termination react(Flow in) {
        Termination completion = in.isPossible() ? explore(in) : Termination.NONE;
        ends = completion.ends().isSure();
        return completion;
    }

    /**
     * After the last {@link #react} of an instant in which it ran, and was neither left by an exit nor killed: what is
     * left for the next, or null if it ended.
     */
    final @Nullable Activity advance() {
        return ends ? null : remainder();
    }

    abstract Termination explore(Flow in);

    /** What is left of a statement that ran and paused. */
    abstract Activity remainder();

    final Activity advanceUnended() {
        return Objects.requireNonNull(advance());
    }
}
