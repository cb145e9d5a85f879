package org.lelang.ui.builder;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.ui.project.LeNature;

/** The marker that a resource should have. */
record Problem(IResource resource, String type, Map<String, Object> attributes) {
    /** Eclipse refuses an attribute of more than 65,535 bytes. */
    private static final int LONGEST_MESSAGE = 10_000;

    static Problem at(IResource resource, Location location, Code code, String message) {
        Map<String, Object> attributes = new HashMap<>(of(resource, message).attributes());
        attributes.put(IMarker.SEVERITY, code.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.LINE_NUMBER, location.line());
        attributes.put(IMarker.CHAR_START, location.offset());
        attributes.put(IMarker.CHAR_END, location.end());
        attributes.put(Markers.CODE, code.spelling());
        return new Problem(resource, LeNature.PROBLEM, attributes);
    }

    Problem asNote() {
        return new Problem(resource, LeNature.NOTE, attributes);
    }

    /** An error of a whole file. */
    static Problem of(IResource resource, String message) {
        String shown = message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
        return new Problem(
                resource, LeNature.PROBLEM, Map.of(IMarker.SEVERITY, IMarker.SEVERITY_ERROR, IMarker.MESSAGE, shown));
    }
}
