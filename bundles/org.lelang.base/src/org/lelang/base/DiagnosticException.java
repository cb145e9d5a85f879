package org.lelang.base;

/** Ends the reading of an input at a fault that leaves nothing to go on with. */
public final class DiagnosticException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public DiagnosticException(Diagnostic diagnostic) {
        super(diagnostic.message());
        this.diagnostic = diagnostic;
    }

    public DiagnosticException(Code code, Location location, String message) {
        this(new Diagnostic(code, location, message));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
