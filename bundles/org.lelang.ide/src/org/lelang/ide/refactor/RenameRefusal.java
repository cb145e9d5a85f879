package org.lelang.ide.refactor;

/** Says, in words for the user, why a rename cannot be done. */
public final class RenameRefusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;

    RenameRefusal(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
