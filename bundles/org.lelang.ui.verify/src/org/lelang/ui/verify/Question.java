package org.lelang.ui.verify;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.lelang.base.Progress;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.proof.QuestionLine;
import org.lelang.ui.follow.NewName;

/** Something to find out about saved programs. It may be asked again after they change. */
interface Question {
    String title();

    List<Asked> files();

    /** The same question, once a signal has another name. */
    default Question after(NewName name) {
        return this;
    }

    /** As it is stored, with these names for its files; nothing if it is not worth keeping. */
    default Optional<QuestionLine> line(Function<Asked, String> path) {
        return Optional.empty();
    }

    /** Reads through the basis, outside the UI thread. Throws {@link CancellationException} if cancelled. */
    Answer answer(Basis basis, Progress progress) throws CannotRun;
}
