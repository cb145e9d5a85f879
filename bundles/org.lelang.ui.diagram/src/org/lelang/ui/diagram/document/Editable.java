package org.lelang.ui.diagram.document;

import java.util.Optional;
import java.util.function.Function;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.scene.Scene;
import org.lelang.ide.workspace.Snapshot;

/** An automaton that is being edited, in our own editor or in Sirius's. */
public interface Editable {
    /** What is drawn, which after a syntax error is the last good scene. */
    Optional<Scene> scene();

    boolean isBroken();

    /** Makes a gesture as one step of the undo history, or throws its {@link GestureRefusal}. */
    Change perform(Function<Scene, Change> gesture);

    /** The project's files as they are, but for another text of this one. */
    Snapshot files(String ownText);
}
