package org.lelang.ui.show;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;

/** Shows places of sources to the user. */
public final class Places {
    private Places() {}

    /** The page of the active window, else of the first. */
    public static Optional<IWorkbenchPage> page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .or(() -> Stream.of(workbench.getWorkbenchWindows()).findFirst())
                .map(IWorkbenchWindow::getActivePage);
    }

    /** Opens the file in its usual editor, and selects the range. */
    public static void open(IWorkbenchPage page, Location place) {
        if (!Files.isRegularFile(place.file())) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(),
                    "No Source",
                    "That is at line " + place.line() + " of " + FileNames.name(place.file())
                            + ", which is here only in its compiled form.");
            return;
        }
        open(page, place.file(), true)
                .map(editor -> Adapters.adapt(editor, ITextEditor.class))
                .ifPresent(text -> text.selectAndReveal(place.offset(), place.length()));
    }

    /** Opens a file in its usual editor, which takes the focus if it is to be activated. */
    public static Optional<IEditorPart> open(IWorkbenchPage page, Path path, boolean activate) {
        Optional<IFile> file = LeProjects.filesAt(path).stream().findFirst();
        try {
            if (file.isPresent()) {
                return Optional.ofNullable(IDE.openEditor(page, file.get(), activate));
            }
            IFileStore store = EFS.getLocalFileSystem().getStore(path.toUri());
            String editor = IDE.getEditorDescriptorForFileStore(store, false).getId();
            return Optional.ofNullable(page.openEditor(new FileStoreEditorInput(store), editor, activate));
        } catch (PartInitException failure) {
            LeUi.show("Cannot open " + FileNames.name(path), failure);
            return Optional.empty();
        }
    }
}
