package org.lelang.ide.refactor;

/** Says, in words for the user, why a declaration cannot be made, changed or removed. */
public final class DeclarationRefusal extends Exception {
    private static final long serialVersionUID = 1;

    DeclarationRefusal(String reason) {
        super(reason);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
