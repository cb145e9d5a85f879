package org.lelang.ui.causality;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Progress;
import org.lelang.ide.causality.GraphDrawing;
import org.lelang.ide.causality.GraphLayout;
import org.lelang.ide.causality.SignalGraph;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.editor.LeEditors;
import org.lelang.ui.show.Background;
import org.lelang.ui.show.FileInFront;
import org.lelang.ui.show.Places;

/** Shows the cycles of the module at the caret, or else its signals by date. It does no work while it is hidden. */
public final class CausalityView extends ViewPart implements IPartListener2 {
    public static final String ID = "org.lelang.ui.causality";

    /** The height in pixels of the title above each drawing. */
    public static final int TITLE_HEIGHT = 30;

    private static final int MOST_CYCLES = 10;

    private final Runnable compiledListener = this::refresh;
    private final ISelectionChangedListener caretListener = moved -> caretMoved();
    private @Nullable LeEditor editor;
    private String module = "";

    @SuppressWarnings("NullAway.Init")
    private GraphCanvas canvas;

    @SuppressWarnings("NullAway.Init")
    private Background background;

    /** What is on show, from top to bottom. */
    public List<GraphDrawing> drawings() {
        return canvas.drawings();
    }

    @Override
    public void createPartControl(Composite parent) {
        getSite().setSelectionProvider(new FileInFront(getSite().getPage()));
        canvas = new GraphCanvas(parent, link -> Places.open(getSite().getPage(), link.location()));
        background = new Background("Drawing the causality graph", canvas.control(), 0);
        getSite().getPage().addPartListener(this);
        follow(getSite().getPage().getActiveEditor());
        refresh();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(canvas.control()) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        release();
        super.dispose();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow(getSite().getPage().getActiveEditor());
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow(getSite().getPage().getActiveEditor());
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (part.getPart(false) == this) {
            refresh();
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (editor != null && LeEditor.of(part.getPart(false)).orElse(null) == editor) {
            follow(null);
        }
    }

    private void follow(@Nullable IEditorPart active) {
        LeEditor next = LeEditors.in(active).orElse(null);
        if (next != editor) {
            release();
            editor = next;
            if (next != null) {
                next.addCompiledListener(compiledListener);
                ((IPostSelectionProvider) next.getSelectionProvider()).addPostSelectionChangedListener(caretListener);
            }
            refresh();
        }
    }

    private void release() {
        LeEditor old = editor;
        if (old != null) {
            old.removeCompiledListener(compiledListener);
            if (old.getSelectionProvider() instanceof IPostSelectionProvider caret) {
                caret.removePostSelectionChangedListener(caretListener);
            }
        }
    }

    private void caretMoved() {
        if (editor != null && !editor.currentModule().equals(module)) {
            refresh();
        }
    }

    private void refresh() {
        LeEditor shown = editor;
        if (canvas.control().isDisposed() || !getSite().getPage().isPartVisible(this)) {
            return;
        }
        Function<Progress, List<SignalGraph>> graphs = progress ->
                List.of(SignalGraph.empty("Open an LE source to see how its signals depend on each other."));
        if (shown != null && shown.viewer() != null) {
            module = shown.currentModule();
            Snapshot snapshot = shown.snapshot();
            Path file = shown.path();
            int caret = shown.caret();
            graphs = progress -> SignalGraph.at(snapshot, file, caret, progress);
        }
        FontMetrics font = canvas.metrics();
        double width = font.getAverageCharacterWidth();
        int height = font.getHeight();
        background.start(
                graphs.andThen(found -> found.stream()
                        .limit(MOST_CYCLES)
                        .map(graph -> GraphLayout.of(graph, width, height))
                        .toList()),
                canvas::show);
    }
}
