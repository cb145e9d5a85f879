package org.lelang.ui.verify;

import org.lelang.base.Progress;
import org.lelang.simulation.model.CannotRun;

/** Something to find out about saved programs. It may be asked again after they change. */
interface Question {
    String title();

    /** Works outside the UI thread, and throws {@link CancellationException} if cancelled. */
    Answer answer(Progress progress) throws CannotRun;
}
