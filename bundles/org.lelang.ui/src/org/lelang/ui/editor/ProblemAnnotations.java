package org.lelang.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModelEvent;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.jface.text.source.IAnnotationModelListenerExtension;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ui.builder.Markers;

/**
 * Shows the problems of the text as it is now, beside the markers of the last save. A problem that has a marker is
 * shown by that marker alone, and a marker whose problem is mended is greyed.
 */
final class ProblemAnnotations implements IAnnotationModelListener, IAnnotationModelListenerExtension {
    static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    /** More would only slow the editor down; the Problems view has all of them after a save. */
    private static final int MOST = 1_000;

    /** A problem, and the range that it has moved to with the edits since. */
    private record Tracked(Diagnostic problem, Position position) {}

    private record Key(String code, int offset) {}

    private static final class Fresh extends Annotation implements IQuickFixableAnnotation {
        private boolean fixable;

        Fresh(Diagnostic problem) {
            super(problem.isError() ? ERROR : WARNING, false, problem.message());
            fixable = QuickFixes.exist(problem.code());
        }

        @Override
        public void setQuickFixable(boolean state) {
            fixable = state;
        }

        @Override
        public boolean isQuickFixableStateSet() {
            return true;
        }

        @Override
        public boolean isQuickFixable() {
            return fixable;
        }
    }

    private final LeEditor editor;
    private final OwnAnnotations annotations = new OwnAnnotations();
    private volatile List<Tracked> tracked = List.of();
    private @Nullable IAnnotationModel model;
    private @Nullable IDocument document;

    ProblemAnnotations(LeEditor editor) {
        this.editor = editor;
    }

    /** With the offsets that they have now. */
    List<Diagnostic> in(int offset, int length) {
        return tracked.stream()
                .filter(each -> !each.position.isDeleted()
                        && each.position.offset <= offset + length
                        && offset <= each.position.offset + each.position.length)
                .map(each -> {
                    Location at = each.problem.location();
                    return new Diagnostic(
                            each.problem.code(),
                            new Location(at.file(), each.position.offset, each.position.length, at.line(), at.column()),
                            each.problem.message());
                })
                .toList();
    }

    void show(List<Diagnostic> problems) {
        forget();
        IDocument shown = editor.viewer().getDocument();
        document = shown;
        List<Tracked> all = new ArrayList<>();
        for (Diagnostic problem : problems.subList(0, Math.min(problems.size(), MOST))) {
            Position position =
                    new Position(problem.location().offset(), problem.location().length());
            try {
                shown.addPosition(position);
                all.add(new Tracked(problem, position));
            } catch (BadLocationException outside) {
                // A LEC file has spoken of an older text of this source.
            }
        }
        tracked = all;
        if (model == null) {
            model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
            Optional.ofNullable(model).ifPresent(connected -> connected.addAnnotationModelListener(this));
        }
        reconcile();
    }

    void disconnect() {
        forget();
        annotations.clear();
        if (model != null) {
            model.removeAnnotationModelListener(this);
            model = null;
        }
    }

    @Override
    public void modelChanged(IAnnotationModel changed) {
        // The other method is called in its place.
    }

    @Override
    public void modelChanged(AnnotationModelEvent event) {
        if (Stream.concat(Stream.of(event.getAddedAnnotations()), Stream.of(event.getRemovedAnnotations()))
                .anyMatch(MarkerAnnotation.class::isInstance)) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::reconcile);
        }
    }

    private void forget() {
        IDocument old = document;
        if (old != null) {
            tracked.forEach(each -> old.removePosition(each.position));
        }
        tracked = List.of();
    }

    private void reconcile() {
        IAnnotationModel current = model;
        if (current == null) {
            return;
        }
        Map<Key, List<Tracked>> live = tracked.stream()
                .filter(each -> !each.position.isDeleted())
                .collect(Collectors.groupingBy(
                        each -> new Key(each.problem.code().spelling(), each.position.offset)));
        Set<Tracked> marked = new HashSet<>();
        current.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = current.getPosition(annotation);
            if (annotation instanceof MarkerAnnotation saved && position != null) {
                String code = saved.getMarker().getAttribute(Markers.CODE, "");
                if (Code.spelled(code).isPresent()) {
                    List<Tracked> same = live.getOrDefault(new Key(code, position.offset), List.of());
                    marked.addAll(same);
                    grey(current, saved, same.isEmpty() && editor.isDirty() && tracked.size() < MOST);
                }
            }
        });
        Map<Annotation, Position> fresh = new HashMap<>();
        live.values().stream()
                .flatMap(List::stream)
                .filter(each -> !marked.contains(each))
                .forEach(each ->
                        fresh.put(new Fresh(each.problem), new Position(each.position.offset, each.position.length)));
        annotations.replace(current, fresh);
    }

    private static void grey(IAnnotationModel model, Annotation marker, boolean mended) {
        if (marker.isMarkedDeleted() != mended && model instanceof IAnnotationModelExtension changing) {
            marker.markDeleted(mended);
            changing.modifyAnnotationPosition(marker, model.getPosition(marker));
        }
    }
}
