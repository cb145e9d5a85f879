package org.lelang.ui.simulator.editors;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Location;
import org.lelang.compiler.build.Request;
import org.lelang.ui.LeUi;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.LeProjects;

/** Finds and opens the editors of source files. */
public final class Editors {
    private Editors() {}

    /** The page of the active window, else of the first. */
    public static Optional<IWorkbenchPage> page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .or(() -> Arrays.stream(workbench.getWorkbenchWindows()).findFirst())
                .map(IWorkbenchWindow::getActivePage);
    }

    /** The LE text editor that a part is or holds. */
    public static Optional<LeEditor> textOf(@Nullable IWorkbenchPart part) {
        return Optional.ofNullable(Adapters.adapt(part, LeEditor.class)).filter(editor -> editor.viewer() != null);
    }

    public static Optional<Path> fileOf(IEditorPart editor) {
        return editor.getEditorInput() instanceof IURIEditorInput input
                        && input.getURI() != null
                        && EFS.SCHEME_FILE.equals(input.getURI().getScheme())
                ? Optional.of(Request.normal(Path.of(input.getURI())))
                : Optional.empty();
    }

    public static Optional<Path> fileInFront() {
        return page().map(IWorkbenchPage::getActiveEditor).flatMap(Editors::fileOf);
    }

    /** Brings a place into view, and leaves the focus and the caret where they are. */
    public static void reveal(Location place) {
        open(place.file(), false).flatMap(Editors::textOf).ifPresent(editor -> {
            int offset = Math.min(place.offset(), editor.document().getLength());
            editor.viewer().revealRange(offset, 0);
        });
    }

    /** Opens a place, and selects it. */
    public static void select(Location place) {
        open(place.file(), true)
                .map(editor -> Adapters.adapt(editor, ITextEditor.class))
                .ifPresent(editor -> editor.selectAndReveal(place.offset(), place.length()));
    }

    private static Optional<IEditorPart> open(Path file, boolean activate) {
        return page().filter(any -> Files.isRegularFile(file)).flatMap(page -> {
            IEditorInput input = LeProjects.filesAt(file).stream()
                    .findFirst()
                    .<IEditorInput>map(FileEditorInput::new)
                    .orElseGet(() ->
                            new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())));
            try {
                String editor = input instanceof IFileEditorInput inWorkspace
                        ? IDE.getEditorDescriptor(inWorkspace.getFile(), true, false)
                                .getId()
                        : LeEditor.ID;
                return Optional.ofNullable(page.openEditor(input, editor, activate));
            } catch (PartInitException failure) {
                LeUi.show("Cannot open " + file, failure);
                return Optional.empty();
            }
        });
    }
}
