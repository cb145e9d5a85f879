package org.lelang.ui.simulator.editors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.editor.LeEditors;
import org.lelang.ui.live.Highlights;

/** Keeps the annotations of every open LE editor equal to the workbench's {@link Highlights}. */
public final class EditorTracker implements IPartListener2 {
    private static final String TYPE_PREFIX = "org.lelang.ui.simulator.annotation.";
    /** With more ranges than this, only those on the lines in view and near them become annotations. */
    private static final int MOST_RANGES = 300;

    private static final int NEAR_LINES = 60;

    private final Consumer<LeEditor> equip;

    /** Takes what else to do to each editor. */
    public EditorTracker(Consumer<LeEditor> equip) {
        this.equip = equip;
    }

    /** The type of the annotations that show a kind of highlight. */
    public static String annotationType(Highlights.Kind kind) {
        return TYPE_PREFIX + kind.name().toLowerCase(Locale.ROOT);
    }

    public void start() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Arrays.stream(workbench.getWorkbenchWindows()).forEach(this::watch);
        workbench.addWindowListener(new IWindowListener() {
            @Override
            public void windowOpened(IWorkbenchWindow window) {
                watch(window);
            }

            @Override
            public void windowActivated(IWorkbenchWindow window) {}

            @Override
            public void windowDeactivated(IWorkbenchWindow window) {}

            @Override
            public void windowClosed(IWorkbenchWindow window) {}
        });
        Highlights.get().addListener(file -> LeEditors.all()
                .filter(editor -> editor.path().equals(file))
                .forEach(EditorTracker::annotate));
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        partVisible(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        partVisible(part);
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            LeEditors.in(part.getPart(false)).ifPresent(this::adopt);
        }
    }

    private void watch(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        LeEditors.all().forEach(this::adopt);
    }

    private void adopt(LeEditor editor) {
        StyledText widget = editor.viewer().getTextWidget();
        if (widget.getData(TYPE_PREFIX) == null) {
            widget.setData(TYPE_PREFIX, false);
            equip.accept(editor);
            editor.viewer().addViewportListener(scrolled -> {
                if (Boolean.TRUE.equals(widget.getData(TYPE_PREFIX))) {
                    annotate(editor);
                }
            });
        }
        annotate(editor);
    }

    private static void annotate(LeEditor editor) {
        IAnnotationModel model = editor.viewer().getAnnotationModel();

        if (!(model instanceof IAnnotationModelExtension batch)) {
            return;
        }
        List<Annotation> old = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().startsWith(TYPE_PREFIX)) {
                old.add(annotation);
            }
        });
        Map<Annotation, Position> fresh = new HashMap<>();
        String text = editor.document().get();
        boolean partial = false;
        for (Highlights.Kind kind : Highlights.Kind.values()) {
            List<Highlights.Range> ranges = Highlights.get().in(editor.path(), kind, text);
            boolean many = ranges.size() > MOST_RANGES;
            Position wanted = many ? inView(editor) : new Position(0, text.length());
            String type = annotationType(kind);
            ranges.stream()
                    .filter(range -> wanted.overlapsWith(range.offset(), range.length()))
                    .forEach(range -> fresh.put(
                            new Annotation(type, false, explain(kind)), new Position(range.offset(), range.length())));
            partial |= many;
        }
        editor.viewer().getTextWidget().setData(TYPE_PREFIX, partial);
        batch.replaceAnnotations(old.toArray(Annotation[]::new), fresh);
    }

    private static Position inView(LeEditor editor) {
        IDocument document = editor.document();
        int after = editor.viewer().getBottomIndex() + NEAR_LINES;
        try {
            int from = document.getLineOffset(Math.max(0, editor.viewer().getTopIndex() - NEAR_LINES));
            int to = after < document.getNumberOfLines() ? document.getLineOffset(after) : document.getLength();
            return new Position(from, to - from);
        } catch (BadLocationException stale) {
            return new Position(0, document.getLength());
        }
    }

    private static String explain(Highlights.Kind kind) {
        return switch (kind) {
            case RESTING -> "Control rests here";
            case RAN -> "This ran in the instant shown";
            case UNCOVERED -> "No test ran this";
        };
    }
}
