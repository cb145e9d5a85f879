package org.lelang.ui.verify;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a question came to.
 *
 * @param followUps what can be opened, such as a counterexample; the first is the default
 * @param opensAtOnce whether the first of them is the very thing that was asked for
 * @param notes what the margin shows for as long as the answer holds
 */
record Answer(Kind kind, String text, List<FollowUp> followUps, boolean opensAtOnce, List<MarginNote> notes) {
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

    Answer(Kind kind, String text, List<FollowUp> followUps, boolean opensAtOnce) {
        this(kind, text, followUps, opensAtOnce, List.of());
    }

    Answer with(List<MarginNote> margin) {
        return new Answer(kind, text, followUps, opensAtOnce, margin);
    }
}
