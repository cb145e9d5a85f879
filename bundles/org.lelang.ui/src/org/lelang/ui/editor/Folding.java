package org.lelang.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.lelang.base.SourceText;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.structure.Folds;

/** Shows the folds. One that starts where it did stays as it is, open or closed. */
final class Folding {
    private Folding() {}

    static void show(ProjectionViewer viewer, SourceIndex file, List<Folds.Fold> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Map<Integer, Position> wanted = new HashMap<>();
        SourceText source = file.source();
        for (Folds.Fold fold : folds) {
            int start = source.lineStart(fold.firstLine());
            int end = fold.lastLine() < source.lineCount()
                    ? source.lineStart(fold.lastLine() + 1)
                    : source.text().length();
            wanted.put(start, new Position(start, end - start));
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            Position old = model.getPosition(fold);
            if (old == null || !wanted.remove(old.getOffset(), old)) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.values().forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }
}
