package org.lelang.ide.diagram.edit;

import java.util.Objects;

/** Why a gesture cannot be made, in words for the user. The text has not changed. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String reason) {
        super(reason);
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
