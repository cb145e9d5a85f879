package org.lelang.ui.diagram;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.SubContributionItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.IStatusField;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.editor.LeEditor;

/** Gives the text page the menus and the status line of a text editor while it has the focus. */
public final class EditorContributor extends MultiPageEditorActionBarContributor {
    private final TextEditorActionContributor text = new TextEditorActionContributor();

    @Override
    public void init(IActionBars bars, IWorkbenchPage page) {
        super.init(bars, page);
        text.init(bars, page);
    }

    @Override
    public void setActivePage(@Nullable IEditorPart page) {
        text.setActiveEditor(page instanceof LeEditor ? page : null);
        if (!(page instanceof LeEditor)) {
            // Or they would go on showing the caret of the last text.
            for (IContributionItem item : getActionBars().getStatusLineManager().getItems()) {
                if (item instanceof SubContributionItem sub && sub.getInnerItem() instanceof IStatusField field) {
                    field.setText("");
                }
            }
        }
        getActionBars().updateActionBars();
    }

    @Override
    public void dispose() {
        text.dispose();
        super.dispose();
    }
}
