package org.lelang.ui.verify;

import java.util.List;
import org.lelang.base.Progress;
import org.lelang.simulation.model.CannotRun;
import org.lelang.ui.follow.NewName;

/** Something to find out about saved programs. It may be asked again after they change. */
interface Question {
    String title();

    List<Asked> files();

    /** The same question, once a signal has another name. */
    default Question after(NewName name) {
        return this;
    }

    /** Reads through the basis, outside the UI thread. Throws {@link CancellationException} if cancelled. */
    Answer answer(Basis basis, Progress progress) throws CannotRun;
}
