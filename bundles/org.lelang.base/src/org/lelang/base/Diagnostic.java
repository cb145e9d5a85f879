package org.lelang.base;

import java.util.Collection;
import java.util.List;

/** An error or a warning, with the other places that explain it, such as the steps of a causality cycle. */
public record Diagnostic(Code code, Location location, String message, List<Note> notes) {
    /** A further place that belongs to a diagnostic. It may lie in another file. */
    public record Note(Location location, String message) {}

    public Diagnostic {
        notes = List.copyOf(notes);
    }

    public Diagnostic(Code code, Location location, String message) {
        this(code, location, message, List.of());
    }

    /** One mistake that shows at several places: the first gets the message, and each of the others the note. */
    public static Diagnostic repeated(Code code, List<Location> places, String message, String note) {
        return new Diagnostic(
                code,
                places.get(0),
                message,
                places.stream().skip(1).map(place -> new Note(place, note)).toList());
    }

    public boolean isError() {
        return code.isError();
    }

    public static boolean anyError(Collection<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
