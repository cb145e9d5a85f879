package org.lelang.ui.diagram.sirius.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.base.Location;
import org.lelang.ui.diagram.document.RunTarget;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.model.SourceHost;
import org.lelang.ui.diagram.sirius.model.SourceResource;
import org.lelang.ui.diagram.sirius.text.SharedText;
import org.lelang.ui.show.Places;

/** Ties a source in a Sirius session to the file's shared text, for as long as a diagram of it is open. */
final class SourceLink implements SourceHost, SharedText.Owner {
    private static final int TYPING_PAUSE_MILLISECONDS = 300;

    private final SiriusSession session;
    private final SourceResource source;
    private final SharedText shared;
    private final List<DiagramLink> diagrams = new ArrayList<>();
    private final Display display = Display.getCurrent();
    private final Runnable follower = this::follow;
    private final Reconciler reconciler;

    private SourceLink(SiriusSession session, SourceResource source) throws CoreException {
        this.session = session;
        this.source = source;
        IPath path = IPath.fromPortableString(source.getURI().toPlatformString(true));
        shared = new SharedText(ResourcesPlugin.getWorkspace().getRoot().getFile(path), this);
        session.leaveReloadingToHosts();
        source.setHost(this);
        reconciler = new Reconciler(this);
    }

    /** Takes up an editor that Sirius has opened on a GMF diagram of a source. */
    static void attach(IEditorPart editor, EObject diagram, SourceResource source) throws CoreException {
        SourceLink link = source.host().orElse(null) instanceof SourceLink existing
                ? existing
                : new SourceLink(new SiriusSession(Foreign.of(editor).call("getSession")), source);
        link.add(new DiagramLink(link, editor, diagram));
    }

    SiriusSession session() {
        return session;
    }

    SourceResource source() {
        return source;
    }

    Path path() {
        return shared.path();
    }

    List<DiagramLink> diagrams() {
        return List.copyOf(diagrams);
    }

    /** The diagram has come to the front. */
    void activated(DiagramLink diagram) {
        diagrams.remove(diagram);
        diagrams.add(0, diagram);
        shared.refresh();
        follow();
    }

    /** This comes before Sirius takes back unsaved changes, which so never reaches another editor's text. */
    void remove(DiagramLink diagram) {
        diagrams.remove(diagram);
        if (diagrams.isEmpty()) {
            // Sirius closes an editor without asking once its project or its .aird has gone.
            if (!shared.exists() || !session.isStored()) {
                shared.abandon("Sirius has closed the diagram of " + path().getFileName());
            }
            reconciler.dispose();
            source.setHost(null);
            shared.close();
            if (session.isOpen() && session.isOwn()) {
                display.asyncExec(session::closeIfUnused);
            }
        }
    }

    /** Brings a diagram that comes from an {@code .aird} up to date with the text. */
    void settle(DiagramLink diagram) {
        session.executeQuietly(() -> {
            reconciler.expectPlacing();
            source.setText(shared.text());
            session.refresh(diagram.diagram());
            diagram.place();
        });
        diagram.update();
    }

    /** A gesture, an undo or a redo has ended. */
    void committed() {
        display.execute(() -> {
            if (isLive()) {
                if (!shared.exchange(source.text()).equals(source.text())) {
                    changed();
                }
                diagrams.forEach(DiagramLink::update);
            }
        });
    }

    @Override
    public void changed() {
        display.timerExec(TYPING_PAUSE_MILLISECONDS, follower);
    }

    @Override
    public void tell(String message) {
        display.asyncExec(() -> MessageDialog.openWarning(null, "LE Automaton", message));
    }

    @Override
    public void gone(Optional<IFile> renamed) {
        for (DiagramLink diagram : diagrams()) {
            Optional<String> automaton = diagram.automaton().map(AutomatonModel::name);
            diagram.close();
            renamed.ifPresent(file -> Launcher.open(file, automaton));
        }
    }

    @Override
    public String text() {
        return shared.text();
    }

    @Override
    public void requireWritable() {
        if (shared.isReadOnly()) {
            throw new GestureRefusal("The file is read-only.");
        }
    }

    @Override
    public void save() throws IOException {
        shared.save();
    }

    @Override
    public Optional<Point> pointer() {
        return diagrams.get(0).pointer();
    }

    @Override
    public void refused(GestureRefusal refusal) {
        tell(refusal.reason());
    }

    @Override
    public void open(Chart chart, Element element) {
        DiagramLink front = diagrams.get(0);
        display.asyncExec(() -> {
            try {
                if (!RunTarget.open(front.page(), path(), chart, element)) {
                    front.editLabel(element.key());
                }
            } catch (GestureRefusal refusal) {
                refused(refusal);
            }
        });
    }

    @Override
    public void created(String key) {
        DiagramLink front = diagrams.get(0);
        // Sirius makes the figure, and ends its tool, in work that it has yet to queue.
        display.asyncExec(() -> display.asyncExec(() -> front.editLabel(key)));
    }

    @Override
    public void showText(Location place) {
        IWorkbenchPage page = diagrams.get(0).page();
        display.asyncExec(() -> Places.open(page, place));
    }

    private void add(DiagramLink diagram) {
        diagrams.add(0, diagram);
        settle(diagram);
        if (session.isOwn() && diagrams.size() == 1) {
            session.commands().flush();
        }
        diagram.scrollHome();
        follow();
    }

    /** Shows what another editor or program has written. It is a step that can be undone, as in a text editor. */
    private void follow() {
        if (!isLive()) {
            return;
        }
        String text = shared.exchange(source.text());
        if (!text.equals(source.text())) {
            session.execute("Edit the Text", () -> {
                source.setText(text);
                diagrams.forEach(diagram -> session.refresh(diagram.diagram()));
            });
        }
        if (!shared.isDirty()) {
            session.markSaved(source);
        }
    }

    private boolean isLive() {
        return !diagrams.isEmpty() && session.isOpen() && source.isLoaded();
    }
}
