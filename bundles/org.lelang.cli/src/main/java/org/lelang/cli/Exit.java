package org.lelang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;

/** The exit statuses, and the way to end a command early with one. */
final class Exit extends RuntimeException {
    static final int FINE = 0;
    static final int WRONG_PROGRAM = 1;
    static final int WRONG_CALL = 2;
    static final int GAVE_UP = 3;

    private static final long serialVersionUID = 1L;

    private final int status;

    /** For when the reason has been printed already. */
    Exit(int status) {
        this.status = status;
    }

    Exit(int status, String reason) {
        super(reason);
        this.status = status;
    }

    static Exit cannot(String verb, Path file, IOException failure) {
        return new Exit(WRONG_CALL, "cannot " + verb + " " + file + ": " + FileNames.reason(failure));
    }

    static Exit outputLost() {
        return new Exit(WRONG_CALL, "cannot write to standard output");
    }

    /** The status for these diagnostics: a limit alone does not show that the program is wrong. */
    static int after(List<Diagnostic> diagnostics) {
        List<Diagnostic> errors =
                diagnostics.stream().filter(Diagnostic::isError).toList();
        if (errors.isEmpty()) {
            return FINE;
        }
        return errors.stream().allMatch(error -> error.code() == Code.LIMIT) ? GAVE_UP : WRONG_PROGRAM;
    }

    int status() {
        return status;
    }

    Optional<String> reason() {
        return Optional.ofNullable(getMessage());
    }
}
