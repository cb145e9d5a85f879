package org.lelang.ui.verify;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a question came to.
 *
 * @param followUps what can be opened, such as a counterexample; the first is the default
 * @param opensAtOnce whether the first of them is the very thing that was asked for
 */
record Answer(Kind kind, String text, List<FollowUp> followUps, boolean opensAtOnce) {
    enum Kind {
        RUNNING,
        GOOD,
        BAD,
        UNKNOWN
    }

    /** Its action runs on the UI thread. Its label may name a file, which may be renamed. */
    record FollowUp(Supplier<String> label, Runnable action) {}

    Answer(Kind kind, String text) {
        this(kind, text, List.of(), false);
    }
}
