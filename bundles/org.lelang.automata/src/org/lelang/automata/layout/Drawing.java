package org.lelang.automata.layout;

import java.util.List;
import java.util.Optional;
import org.lelang.automata.scene.Scene;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;

/**
 * What a diagram shows for a text.
 *
 * @param scene after a syntax error, that of the last text that had none
 * @param automata the names of the file's automata
 * @param isBlank whether the text holds nothing but space and comments
 */
public record Drawing(
        SourceText source, Optional<Scene> scene, Optional<Diagnostic> error, List<String> automata, boolean isBlank) {
    /** The scene, if it is that of the text. */
    public Optional<Scene> current() {
        return scene.filter(last -> error.isEmpty());
    }
}
