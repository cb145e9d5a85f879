package org.lelang.ui.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.lelang.base.Location;
import org.lelang.ui.project.LeProjects;

/**
 * A marker to be made at a place of a source.
 *
 * @param type the last part of the marker type: a verdict, or {@code warning}
 */
record MarginNote(String type, Location place, String message) {
    static final String PREFIX = "org.lelang.ui.verify.";

    /** One for each file of the workspace that has the place. A file that has gone meanwhile gets none. */
    List<IMarker> show() {
        List<IMarker> markers = new ArrayList<>();
        for (IFile file : LeProjects.filesAt(place.file())) {
            try {
                markers.add(file.createMarker(
                        PREFIX + type,
                        Map.of(
                                IMarker.MESSAGE, message,
                                IMarker.SEVERITY,
                                        type.equals("warning") ? IMarker.SEVERITY_WARNING : IMarker.SEVERITY_INFO,
                                IMarker.LINE_NUMBER, place.line(),
                                IMarker.CHAR_START, place.offset(),
                                IMarker.CHAR_END, place.end())));
            } catch (CoreException gone) {
                // There is no margin left to show it in.
            }
        }
        return markers;
    }
}
