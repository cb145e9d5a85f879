package org.lelang.ui.diagram.page;

import java.util.List;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.diagram.document.DiagramDocument;
import org.lelang.ui.show.FileInFront;

/** The Properties view of a diagram: a form for the selected state or transition. */
final class PropertiesPage extends Page implements IPropertySheetPage {
    private final DiagramDocument document;
    private final DiagramViewer viewer;
    private final Commands commands;
    private final ISelectionChangedListener selectionListener = event -> updateSoon();
    private final DiagramDocument.Listener drawingListener = touched -> updateSoon();

    @SuppressWarnings("NullAway.Init")
    private PropertyForm form;

    PropertiesPage(DiagramViewer viewer, Commands commands) {
        this.viewer = viewer;
        this.commands = commands;
        document = viewer.document();
    }

    @Override
    public void init(IPageSite site) {
        super.init(site);
        site.setSelectionProvider(new FileInFront(site.getPage()));
        commands.lendHistory(site.getActionBars());
    }

    @Override
    public void createControl(Composite parent) {
        form = new PropertyForm(
                parent,
                document,
                () -> viewer.getControl() == null ? List.of() : viewer.selectedKeys(),
                viewer::selectKeys,
                () -> viewer.theme().error());
        viewer.addSelectionChangedListener(selectionListener);
        document.addListener(drawingListener);
    }

    @Override
    public Control getControl() {
        return form.control();
    }

    @Override
    public void setFocus() {
        form.control().setFocus();
    }

    /** The page follows the diagram's selection, also while the text has the focus. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {}

    @Override
    public void dispose() {
        viewer.removeSelectionChangedListener(selectionListener);
        document.removeListener(drawingListener);
        super.dispose();
    }

    private void updateSoon() {
        form.updateSoon();
    }
}
