package org.lelang.ui.editor;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Location;
import org.lelang.ui.show.Places;

/** Finds the text editors whose controls exist. It is used on the UI thread only. */
public final class LeEditors {
    private LeEditors() {}

    /** The one that a part is or holds. */
    public static Optional<LeEditor> in(@Nullable IWorkbenchPart part) {
        return LeEditor.of(part).filter(editor -> editor.viewer() != null);
    }

    /** Those of every window. */
    public static Stream<LeEditor> all() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .flatMap(reference -> in(reference.getEditor(false)).stream());
    }

    public static Optional<LeEditor> inFront() {
        return Places.page().map(IWorkbenchPage::getActiveEditor).flatMap(LeEditors::in);
    }

    /** Brings a place into view if its file is there, and leaves the focus and the caret where they are. */
    public static void reveal(Location place) {
        Places.page()
                .filter(page -> Files.isRegularFile(place.file()) && !revealInPicture(page, place))
                .flatMap(page -> Places.open(page, place.file(), false))
                .flatMap(LeEditors::in)
                .ifPresent(editor -> editor.viewer()
                        .revealRange(Math.min(place.offset(), editor.document().getLength()), 0));
    }

    /** A picture that the user has opened serves, unless the file's usual editor is in sight. */
    private static boolean revealInPicture(IWorkbenchPage page, Location place) {
        List<IEditorPart> editors = Stream.of(page.getEditorReferences())
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
                .toList();
        if (editors.stream()
                .filter(page::isPartVisible)
                .flatMap(editor -> in(editor).stream())
                .anyMatch(editor -> editor.path().equals(place.file()))) {
            return false;
        }
        for (IEditorPart editor : editors) {
            SourcePicture picture = Adapters.adapt(editor, SourcePicture.class);
            if (picture != null && picture.reveal(place)) {
                page.bringToTop(editor);
                return true;
            }
        }
        return false;
    }
}
