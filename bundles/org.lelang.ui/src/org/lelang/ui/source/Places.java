package org.lelang.ui.source;

import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;

/** Shows places of sources to the user. */
public final class Places {
    private Places() {}

    /** Opens the file in its usual editor, and selects the range. */
    public static void open(IWorkbenchPage page, Location place) {
        Optional<IFile> file = LeProjects.filesAt(place.file()).stream().findFirst();
        if (file.isEmpty() && !Files.isRegularFile(place.file())) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(),
                    "No Source",
                    "That is at line " + place.line() + " of " + FileNames.name(place.file())
                            + ", which is here only in its compiled form.");
            return;
        }
        try {
            IEditorPart editor = file.isPresent()
                    ? IDE.openEditor(page, file.get())
                    : IDE.openEditorOnFileStore(
                            page, EFS.getLocalFileSystem().getStore(place.file().toUri()));
            ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
            if (text != null) {
                text.selectAndReveal(place.offset(), place.length());
            }
        } catch (PartInitException failure) {
            LeUi.show("Cannot open " + FileNames.name(place.file()), failure);
        }
    }
}
