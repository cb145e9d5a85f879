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
import org.lelang.ui.diagram.page.DiagramPage;
import org.lelang.ui.editor.LeEditor;

/** Gives the menus, the keys and the status line to the page in front of the editor in front, and to no other. */
public final class EditorContributor extends MultiPageEditorActionBarContributor {
    private final TextEditorActionContributor text = new TextEditorActionContributor();
    private @Nullable AutomatonEditor editor;
    private @Nullable IEditorPart served;

    @Override
    public void init(IActionBars bars, IWorkbenchPage page) {
        super.init(bars, page);
        text.init(bars, page);
    }

    /** A text's search field calls this with null when it gets the focus, and with that text when it loses it. */
    @Override
    public void setActiveEditor(@Nullable IEditorPart part) {
        IEditorPart outer = part instanceof LeEditor ? getPage().getActiveEditor() : part;
        editor = outer instanceof AutomatonEditor automaton ? automaton : null;
        super.setActiveEditor(part);
    }

    /** Editors in the background call this too, so their page counts for nothing. */
    @Override
    public void setActivePage(@Nullable IEditorPart anyPage) {
        IEditorPart page = editor != null && editor.getSelectedPage() instanceof IEditorPart part ? part : null;
        if (page == served) {
            return;
        }
        served = page;
        text.setActiveEditor(null);
        getActionBars().clearGlobalActionHandlers();
        if (page instanceof LeEditor) {
            text.setActiveEditor(page);
        } else if (page instanceof DiagramPage diagram) {
            diagram.offerCommands();
            // Or they would go on showing the caret of the last text.
            for (IContributionItem item : getActionBars().getStatusLineManager().getItems()) {
                if (item instanceof SubContributionItem sub && sub.getInnerItem() instanceof IStatusField field) {
                    field.setText("");
                }
            }
        }
        getActionBars().updateActionBars();
    }

    boolean serves(IEditorPart page) {
        return page == served;
    }

    @Override
    public void dispose() {
        text.dispose();
        super.dispose();
    }
}
