package org.lelang.ui.diagram;

import java.util.stream.Stream;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.lelang.ui.editor.LeEditor;

/** Gives each LE text editor of each window its {@link Promotion}. */
public final class TextEditorWatch implements IStartup, IWindowListener, IPartListener2 {
    private static final String WATCHED = Promotion.class.getName();

    @Override
    public void earlyStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> {
            workbench.addWindowListener(this);
            Stream.of(workbench.getWorkbenchWindows()).forEach(this::windowOpened);
        });
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        Stream.of(window.getPages())
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .forEach(this::partOpened);
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof LeEditor editor
                && editor.viewer() != null
                && editor.viewer().getTextWidget().getData(WATCHED) == null) {
            editor.viewer().getTextWidget().setData(WATCHED, new Promotion(editor));
        }
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {}

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {}
}
