package org.lelang.simulation.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;

/** Says why a program or a trace cannot be run. */
public final class CannotRun extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> errors;

    public CannotRun(String reason) {
        this(reason, List.of());
    }

    public CannotRun(String reason, List<Diagnostic> errors) {
        super(reason);
        this.errors = List.copyOf(errors);
    }

    public static CannotRun reading(Path file, IOException failure) {
        return new CannotRun("cannot read " + file + ": " + FileNames.reason(failure));
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** The faults behind it that have a place. */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** The reason, then a line for each fault. */
    public List<String> lines() {
        return Stream.concat(
                        Stream.of(reason()),
                        errors.stream()
                                .map(error -> FileNames.name(error.location().file()) + ":"
                                        + error.location().line() + ": " + error.message()))
                .toList();
    }
}
