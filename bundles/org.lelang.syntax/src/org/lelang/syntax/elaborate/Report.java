package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.List;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;

/** The diagnostics of one module, as they are found. */
final class Report {
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    void add(Code code, Location location, String message) {
        diagnostics.add(new Diagnostic(code, location, message));
    }

    /** One mistake, however often the name is used: the first use gets the message, and the others a note. */
    void unknown(Code code, List<Location> uses, String name, String message) {
        diagnostics.add(Diagnostic.repeated(code, uses, message, name + " is used here too"));
    }

    boolean hasError() {
        return Diagnostic.anyError(diagnostics);
    }

    List<Diagnostic> all() {
        return List.copyOf(diagnostics);
    }
}
