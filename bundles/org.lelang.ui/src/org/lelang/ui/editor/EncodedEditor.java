package org.lelang.ui.editor;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.editors.text.TextEditor;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.LeUi;
import org.lelang.ui.change.Saving;

/** A text editor that saves a file in the encoding found in its bytes. Traces are edited with it as it is. */
public class EncodedEditor extends TextEditor {
    public IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    @Override
    protected void performSave(boolean overwrite, @Nullable IProgressMonitor given) {
        // After a conflict Eclipse saves again with the same monitor, and only this kind may be begun twice.
        SubMonitor monitor = SubMonitor.convert(given);
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document());
        try {
            if (buffer == null) {
                super.performSave(overwrite, monitor);
            } else {
                Saving.save(buffer, () -> super.performSave(overwrite, monitor));
            }
        } catch (CoreException failure) {
            // Or an editor that is being closed would close, and drop its text.
            monitor.setCanceled(true);
            LeUi.show("Cannot save " + getEditorInput().getName(), failure);
        }
    }
}
