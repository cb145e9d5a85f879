package org.lelang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.lelang.base.Code;
import org.lelang.base.FileNames;
import org.lelang.ide.refactor.Fix;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.builder.Markers;
import org.lelang.ui.change.WorkspaceChanges;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.show.Waiting;
import org.lelang.ui.workspace.OpenSources;

/** The quick fixes of the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private record Resolution(Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .syncExec(() -> WorkspaceChanges.apply(
                            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), fix));
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return code(marker).filter(QuickFixes::exist).isPresent();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        Optional<Path> file = LeProjects.pathOf(marker.getResource()).map(FileNames::normal);
        Optional<Code> code = code(marker);
        if (file.isEmpty() || code.isEmpty()) {
            return new IMarkerResolution[0];
        }
        Snapshot snapshot = OpenSources.snapshot();
        int offset = offset(file.get(), marker);
        return Waiting.forResult(progress -> QuickFixes.of(snapshot, file.get(), code.get(), offset))
                .orElse(List.of())
                .stream()
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }

    /** Unsaved edits have moved it. */
    private static int offset(Path file, IMarker marker) {
        return OpenSources.buffer(file)
                .map(buffer -> buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel model
                        ? model.getMarkerPosition(marker)
                        : null)
                .map(Position::getOffset)
                .orElse(marker.getAttribute(IMarker.CHAR_START, 0));
    }

    private static Optional<Code> code(IMarker marker) {
        return Code.spelled(marker.getAttribute(Markers.CODE, ""));
    }
}
