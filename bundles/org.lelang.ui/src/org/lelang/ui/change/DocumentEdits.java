package org.lelang.ui.change;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.lelang.ide.change.Edit;

/** Applies the services' edits to Eclipse's documents. */
public final class DocumentEdits {
    /** Past this many edits, the viewers are told to wait for the last. */
    private static final int FEW = 50;

    private DocumentEdits() {}

    /** One undo takes them all back. */
    public static void apply(IDocument document, List<Edit> edits) {
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        if (undo != null) {
            undo.beginCompoundChange();
        }
        try {
            if (edits.size() > FEW) {
                new RewriteSessionEditProcessor(document, tree(edits), TextEdit.NONE).performEdits();
            } else {
                tree(edits).apply(document, TextEdit.NONE);
            }
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException(outside);
        } finally {
            if (undo != null) {
                undo.endCompoundChange();
            }
        }
    }

    static TextEdit tree(List<Edit> edits) {
        MultiTextEdit tree = new MultiTextEdit();
        Edit.sorted(edits).forEach(edit -> tree.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
        return tree;
    }
}
