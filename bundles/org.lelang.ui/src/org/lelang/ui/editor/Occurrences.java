package org.lelang.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.lelang.ide.navigate.References;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.show.Background;
import org.lelang.ui.workspace.OpenSources;

/** Marks the other places of the name at the caret; those that emit it stand out. */
final class Occurrences {
    private static final String READ = "org.lelang.ui.occurrence";
    private static final String WRITE = "org.lelang.ui.emission";
    private static final long DELAY = 120;

    private final LeEditor editor;
    private final Background background;
    private final OwnAnnotations annotations = new OwnAnnotations();

    Occurrences(LeEditor editor) {
        this.editor = editor;
        background = new Background("Marking occurrences", editor.viewer().getTextWidget(), DELAY);
        ((IPostSelectionProvider) editor.getSelectionProvider()).addPostSelectionChangedListener(moved -> restart());
    }

    void clear() {
        annotations.clear();
    }

    void restart() {
        if (editor.viewer() == null || editor.viewer().getDocument() == null) {
            return;
        }
        Path file = editor.path();
        IDocument document = editor.viewer().getDocument();
        int caret = editor.caret();
        background.start(
                progress -> find(OpenSources.snapshot(file, document.get()), file, caret),
                found -> annotations.replace(editor.viewer().getAnnotationModel(), found));
    }

    private static Map<Annotation, Position> find(Snapshot snapshot, Path file, int caret) {
        Map<Annotation, Position> found = new HashMap<>();
        Referent.at(snapshot, file, caret).stream()
                .flatMap(target -> References.in(snapshot, snapshot.index(file).orElseThrow(), target).stream())
                .forEach(reference -> found.put(
                        new Annotation(reference.kind().writes() ? WRITE : READ, false, reference.line()),
                        new Position(
                                reference.word().offset(),
                                reference.word().text().length())));
        return found;
    }
}
