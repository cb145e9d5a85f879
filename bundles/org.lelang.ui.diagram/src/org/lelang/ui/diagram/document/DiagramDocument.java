package org.lelang.ui.diagram.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.FirstState;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.layout.Drawing;
import org.lelang.automata.nest.Expansion;
import org.lelang.automata.nest.Illustration;
import org.lelang.automata.nest.Illustrator;
import org.lelang.automata.scene.Picture;
import org.lelang.automata.scene.Scene;
import org.lelang.automata.scene.Tile;
import org.lelang.base.SourceText;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.workspace.OpenSources;

/** The drawing of a text editor's document. It is used on the UI thread, and draws typed text in the background. */
public final class DiagramDocument implements Editable {
    private static final long TYPING_PAUSE_MILLISECONDS = 200;

    /** Is told of each new drawing. */
    public interface Listener {
        /** Takes the keys of what a gesture has added or changed, if the drawing comes from one. */
        void drawn(List<String> touched);
    }

    private final LeEditor text;
    private final Scribe scribe;
    private final Display display = Display.getCurrent();
    private final Illustrator illustrator =
            new Illustrator(source -> OpenSources.snapshot(source.file(), source.text()));
    private final List<Listener> listeners = new ArrayList<>();
    private final Job job = Job.createSystem("Drawing an automaton", (ICoreRunnable) monitor -> drawInBackground());
    private final IDocumentListener typing = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            stale = true;
            if (!isEditing()) {
                drawLater(TYPING_PAUSE_MILLISECONDS);
            }
        }
    };

    private IDocument document = new Document();
    private Optional<Illustration> shown = Optional.empty();
    private boolean stale = true;

    /** What the job is to draw. Its result counts only while this is still the same request. */
    private volatile @Nullable Supplier<Illustration> request;

    public DiagramDocument(LeEditor text) {
        this.text = text;
        scribe = new Scribe(text);
        text.addCompiledListener(this::followCallees);
        follow();
    }

    public LeEditor text() {
        return text;
    }

    public Path path() {
        return text.path();
    }

    /** Absent until the first one is ready. */
    public Optional<Illustration> illustration() {
        return shown;
    }

    public Optional<Drawing> drawing() {
        return shown.map(Illustration::drawing);
    }

    public Picture picture() {
        return shown.map(Illustration::picture).orElse(Picture.NONE);
    }

    /** The name of the module shown, or the empty string. */
    public String module() {
        return shown.map(Illustration::module).orElse("");
    }

    @Override
    public Optional<Scene> scene() {
        return picture().top().map(Tile.Graph::scene);
    }

    /** The scene, if its offsets are those of the document as it is now. */
    public Optional<Scene> currentScene() {
        return scene().filter(last -> !stale && !isBroken());
    }

    public boolean isStale() {
        return stale;
    }

    @Override
    public boolean isBroken() {
        return drawing().flatMap(Drawing::error).isPresent();
    }

    /** Whether the diagram, and not the user's typing, is changing the document right now. */
    public boolean isEditing() {
        return scribe.isEditing();
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    /** Tells the listeners of a drawing that was ready before they were. */
    public void announce() {
        shown.filter(ready -> !stale).ifPresent(ready -> show(ready, List.of()));
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    /** Turns to the document that the text editor has now, after a rename or Save As. */
    public void follow() {
        document.removeDocumentListener(typing);
        document = Objects.requireNonNullElseGet(text.document(), Document::new);
        document.addDocumentListener(typing);
        stale = true;
        drawLater(0);
    }

    /** Shows another module of the file. */
    public void choose(String module) {
        illustrator.choose(module);
        show(illustrator.draw(source()), List.of());
    }

    /** Changes which states show what they run. That is no change of the file. */
    public void expand(UnaryOperator<Expansion> change) {
        Drawing now = catchUp();
        illustrator.expand(change);
        show(illustrator.complete(now), List.of());
    }

    @Override
    public Change perform(Function<Scene, Change> gesture) {
        Scene scene = editableScene();
        return apply(illustrator.steady(scene, gesture.apply(scene)));
    }

    /** Has ELK lay everything out afresh. Like any gesture, it may be refused. */
    public Change arrange() {
        return apply(new Gestures(editableScene()).arrange());
    }

    /** Adds a state, which in a blank file starts the automaton. A point of an expanded picture is ignored. */
    public Change addState(boolean isFinal, Optional<Point> at) {
        Drawing now = catchUp();
        return now.isBlank()
                ? apply(FirstState.add(now.source(), isFinal, at))
                : perform(scene -> new Gestures(scene)
                        .addState(
                                isFinal,
                                picture().isNested()
                                        ? Optional.of(scene.roomNear(
                                                        scene.bounds().centre()))
                                                .filter(free -> scene.chart().hasGeometry())
                                        : at));
    }

    /** Whether there is something to undo or to redo, by the text editor's operation of that number. */
    public boolean canRevert(int operation) {
        return scribe.canRevert(operation);
    }

    /** Undoes or redoes. */
    public void revert(int operation) {
        scribe.revert(operation);
        catchUp();
    }

    @Override
    public Snapshot files(String ownText) {
        return OpenSources.snapshot(path(), ownText);
    }

    public void dispose() {
        request = null;
        job.cancel();
        document.removeDocumentListener(typing);
        listeners.clear();
    }

    private Scene editableScene() {
        Drawing now = catchUp();
        if (now.error().isPresent()) {
            throw new GestureRefusal("The diagram is read-only until the syntax error in the text is mended.");
        }
        return now.scene()
                .orElseThrow(() -> new GestureRefusal(
                        module().isEmpty()
                                ? "There is no automaton here yet."
                                : module() + " is no automaton. Double-click a part of it to edit that."));
    }

    private Change apply(Change change) {
        if (change.edits().isEmpty()) {
            return change;
        }
        scribe.write(change.edits());
        show(illustrator.draw(change.chart()), change.touched());
        return change;
    }

    /** Draws the text as it is, with no pause. */
    public Drawing catchUp() {
        if (stale) {
            show(illustrator.draw(source()), List.of());
        }
        return drawing().orElseThrow();
    }

    private void drawLater(long delay) {
        Path path = path();
        String now = document.get();
        request = () -> illustrator.draw(new SourceText(path, now));
        job.cancel();
        job.schedule(delay);
    }

    /** The text is compiled again whenever another file changes, which a nested picture may show. */
    private void followCallees() {
        if (!stale && !isBroken() && (picture().isNested() || scene().isEmpty())) {
            Drawing same = drawing().orElseThrow();
            request = () -> illustrator.complete(same);
            job.schedule();
        }
    }

    private void drawInBackground() {
        Supplier<Illustration> asked = request;
        if (asked != null) {
            Illustration result = asked.get();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (request == asked) {
                        show(result, List.of());
                    }
                });
            }
        }
    }

    private void show(Illustration next, List<String> touched) {
        request = null;
        stale = false;
        shown = Optional.of(next);
        List.copyOf(listeners).forEach(listener -> listener.drawn(touched));
    }

    private SourceText source() {
        return new SourceText(path(), document.get());
    }
}
