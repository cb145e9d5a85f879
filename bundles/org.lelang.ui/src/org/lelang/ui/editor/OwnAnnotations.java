package org.lelang.ui.editor;

import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jspecify.annotations.Nullable;

/** A set of annotations that is replaced as a whole. */
final class OwnAnnotations {
    private Map<Annotation, Position> shown = Map.of();
    private @Nullable IAnnotationModel model;

    void replace(@Nullable IAnnotationModel target, Map<Annotation, Position> fresh) {
        if (target != model) {
            clear();
        }
        if (target instanceof IAnnotationModelExtension batch && !(shown.isEmpty() && fresh.isEmpty())) {
            Annotation[] old = shown.keySet().toArray(Annotation[]::new);
            model = target;
            shown = fresh;
            batch.replaceAnnotations(old, fresh);
        }
    }

    void clear() {
        replace(model, Map.of());
    }
}
