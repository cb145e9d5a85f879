package org.lelang.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.structure.Folds;
import org.lelang.ide.structure.Outline;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.show.Background;
import org.lelang.ui.show.Looks;
import org.lelang.ui.workspace.OpenSources;

/** Keeps an editor's colours, folds, outline, occurrences and problems up to date, all off the UI thread. */
final class Analysis implements IDocumentListener, ITextInputListener {
    private static final long SHAPE_DELAY = 60;
    private static final long COMPILE_DELAY = 300;

    /** What can be told of a text without compiling it. */
    private record Shape(SourceIndex index, String colours, List<Folds.Fold> folds, List<Outline.Item> outline) {}

    private final LeEditor editor;
    private final NameColours colours;
    private final ProblemAnnotations problems;
    private final Occurrences occurrences;
    private final ProjectionViewer viewer;
    private final StyledText widget;
    private final Background shape;
    private final Background compile;
    private final IResourceChangeListener resourceListener = this::resourcesChanged;
    private final IPropertyChangeListener themeListener = this::themeChanged;
    private final List<Control> shownIn = new ArrayList<>();
    private @Nullable SourceIndex index;

    /** Whether another file has changed while this editor was out of sight. */
    private boolean stale;

    Analysis(LeEditor editor, NameColours colours, ProblemAnnotations problems) {
        this.editor = editor;
        this.colours = colours;
        this.problems = problems;
        viewer = (ProjectionViewer) editor.viewer();
        widget = viewer.getTextWidget();
        shape = new Background("Reading LE source", widget, SHAPE_DELAY);
        compile = new Background("Checking LE source", widget, COMPILE_DELAY);
        occurrences = new Occurrences(editor);
        showIn(widget);
        viewer.addTextInputListener(this);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resourceListener, IResourceChangeEvent.POST_CHANGE);
        JFaceResources.getColorRegistry().addListener(themeListener);
        inputDocumentChanged(null, viewer.getDocument());
    }

    Optional<SourceIndex> index() {
        return Optional.ofNullable(index);
    }

    void showIn(Control control) {
        shownIn.add(control);
        control.addPaintListener(painted -> {
            if (stale) {
                restart();
            }
        });
    }

    void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(resourceListener);
        JFaceResources.getColorRegistry().removeListener(themeListener);
        inputDocumentAboutToBeChanged(editor.document(), null);
        tellOthers();
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
        if (old != null) {
            old.removeDocumentListener(this);
        }
        problems.disconnect();
        occurrences.clear();
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
        if (next != null) {
            next.addDocumentListener(this);
            colours.reset(next.getLength());
            restart();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        colours.follow(event);
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        if (!widget.isDisposed()) {
            restart();
        }
    }

    private void restart() {
        stale = false;
        Path file = editor.path();
        IDocument document = viewer.getDocument();
        if (document == null) {
            return;
        }
        shape.start(progress -> shapeOf(OpenSources.snapshot(file, document.get()), file), this::show);
        compile.start(progress -> OpenSources.problems(file, document.get(), progress), found -> {
            problems.show(found);
            editor.compiled();
        });
        occurrences.restart();
    }

    private static Shape shapeOf(Snapshot snapshot, Path file) {
        SourceIndex index = snapshot.index(file).orElseThrow();
        return new Shape(index, NameColours.of(snapshot, index), Folds.of(index), Outline.of(index));
    }

    private void show(Shape found) {
        SourceIndex before = index;
        index = found.index();
        colours.show(viewer, found.colours());
        // Any change of the presentation has the brackets matched again.
        viewer.invalidateTextPresentation(editor.caret(), 0);
        Folding.show(viewer, found.index(), found.folds());
        editor.showOutline(found.outline());
        if (before != null && !before.text().equals(found.index().text())) {
            tellOthers();
        }
    }

    /** What is typed here may mend or break a caller or a callee that is open elsewhere. */
    private void tellOthers() {
        LeEditors.all().filter(other -> other != editor).forEach(LeEditor::otherFileChanged);
    }

    void otherFileChanged() {
        if (widget.isDisposed()) {
            return;
        }
        if (shownIn.stream().anyMatch(Control::isVisible)) {
            restart();
        } else {
            stale = true;
        }
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (matters(event.getDelta())) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::otherFileChanged);
        }
    }

    /** A change of markers alone does not. */
    private static boolean matters(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & ~IResourceDelta.MARKERS) != 0
                || Stream.of(delta.getAffectedChildren()).anyMatch(Analysis::matters);
    }

    private void themeChanged(PropertyChangeEvent event) {
        if (event.getProperty().startsWith(Looks.COLOUR_PREFIX)) {
            viewer.invalidateTextPresentation();
        }
    }
}
