package org.lelang.ui.diagram.sirius.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.LeUi;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.notation.Views;

/** Finds the Sirius editors that show an automaton, however they were opened, and links each to its file. */
public final class EditorWatch implements IPartListener2, IWindowListener {
    private static final String SIRIUS_EDITOR = "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";

    private EditorWatch() {}

    /** Call it on the UI thread. Further calls do nothing. */
    public static void install() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (workbench.getDisplay().getData(EditorWatch.class.getName()) == null) {
            EditorWatch watch = new EditorWatch();
            workbench.getDisplay().setData(EditorWatch.class.getName(), watch);
            workbench.addWindowListener(watch);
            Stream.of(workbench.getWorkbenchWindows()).forEach(watch::windowOpened);
        }
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        Stream.of(window.getPages())
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .forEach(this::partOpened);
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        link(window.getPartService().getActivePartReference()).ifPresent(DiagramLink::activated);
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {}

    @Override
    public void partOpened(IWorkbenchPartReference reference) {
        Optional<GraphicalViewer> viewer = viewer(reference);
        if (link(reference).isEmpty()
                && viewer.map(GraphicalViewer::getContents)
                                .map(EditPart::getModel)
                                .orElse(null)
                        instanceof EObject diagram) {
            IEditorPart editor = (IEditorPart) reference.getPart(false);
            Views.automaton(diagram)
                    .ifPresentOrElse(automaton -> attach(editor, diagram, automaton), () -> reopen(editor));
        }
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference reference) {
        // Sirius gives an editor another diagram when it reloads the .aird.
        link(reference).ifPresent(link -> PlatformUI.getWorkbench().getDisplay().asyncExec(link::followInput));
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        link(reference).ifPresent(DiagramLink::activated);
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        link(reference).ifPresent(DiagramLink::dispose);
    }

    private static void attach(IEditorPart editor, EObject diagram, AutomatonModel automaton) {
        try {
            SourceLink.attach(editor, diagram, automaton.source());
        } catch (CoreException failure) {
            LeUi.show("Cannot edit " + automaton.name(), failure);
        }
    }

    /** A session of our own stores no diagram, so an editor that the workbench restores is opened anew. */
    private static void reopen(IEditorPart restored) {
        String automaton = restored.getEditorInput().getName();
        IWorkbenchPage page = restored.getSite().getPage();
        SiriusSession.ownerOf(restored.getEditorInput())
                .ifPresent(file -> Display.getCurrent().asyncExec(() -> {
                    if (page.closeEditor(restored, false) && file.exists()) {
                        Launcher.open(file, Optional.of(automaton));
                    }
                }));
    }

    private static Optional<DiagramLink> link(@Nullable IWorkbenchPartReference reference) {
        return viewer(reference).flatMap(DiagramLink::of);
    }

    private static Optional<GraphicalViewer> viewer(@Nullable IWorkbenchPartReference reference) {
        return Optional.ofNullable(reference)
                .filter(present -> SIRIUS_EDITOR.equals(present.getId()))
                .map(present -> present.getPart(false))
                .map(part -> part.getAdapter(GraphicalViewer.class));
    }
}
