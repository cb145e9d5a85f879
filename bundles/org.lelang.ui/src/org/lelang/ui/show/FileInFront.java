package org.lelang.ui.show;

import java.util.Optional;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;

/**
 * The selection of a view whose rows are no resources: the file of the editor in front, or else what is selected in the
 * Project Explorer. The New wizards, Project &gt; Properties and Run As take their subject from it. The workbench asks
 * for it whenever the view gets the focus, so it has nothing to tell listeners.
 */
public record FileInFront(IWorkbenchPage page) implements ISelectionProvider {
    @Override
    public ISelection getSelection() {
        return Optional.ofNullable(page.getActiveEditor())
                .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                .<ISelection>map(StructuredSelection::new)
                .or(() -> Optional.ofNullable(page.findView(IPageLayout.ID_PROJECT_EXPLORER))
                        .map(explorer -> explorer.getSite().getSelectionProvider())
                        .map(ISelectionProvider::getSelection))
                .orElse(StructuredSelection.EMPTY);
    }

    @Override
    public void setSelection(ISelection selection) {}

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {}

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
