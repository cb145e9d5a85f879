package org.lelang.ui.diagram.document;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewerExtension6;
import org.eclipse.jface.text.IUndoManager;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.ide.change.Edit;
import org.lelang.ui.change.DocumentEdits;
import org.lelang.ui.editor.LeEditor;

/** Writes a diagram's changes into its text editor's document, and takes them back. */
final class Scribe {
    private final LeEditor text;
    private boolean editing;

    Scribe(LeEditor text) {
        this.text = text;
    }

    boolean isEditing() {
        return editing;
    }

    /** Makes edits as one step of the undo history, or throws a {@link GestureRefusal}. */
    void write(List<Edit> edits) {
        IDocument document = text.document();
        String before = document.get();
        if (!text.validateEditorInputState() || !text.isEditable()) {
            throw new GestureRefusal("The file is read-only.");
        }
        if (!document.get().equals(before)) {
            throw new GestureRefusal("The file has changed; try again.");
        }
        IRewriteTarget target = text.getAdapter(IRewriteTarget.class);
        edit(() -> {
            target.setRedraw(false);
            try {
                DocumentEdits.apply(document, edits);
            } finally {
                target.setRedraw(true);
            }
        });
    }

    boolean canRevert(int operation) {
        IUndoManager history = ((ITextViewerExtension6) text.viewer()).getUndoManager();
        return history != null && (operation == ITextOperationTarget.UNDO ? history.undoable() : history.redoable());
    }

    /** The text's viewer will not undo while its redrawing is off, so that stays on. */
    void revert(int operation) {
        if (canRevert(operation) && text.validateEditorInputState()) {
            edit(() -> text.viewer().getTextOperationTarget().doOperation(operation));
        }
    }

    private void edit(Runnable edits) {
        editing = true;
        try {
            edits.run();
        } finally {
            editing = false;
        }
    }
}
