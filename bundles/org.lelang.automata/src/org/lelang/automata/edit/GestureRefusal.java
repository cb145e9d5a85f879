package org.lelang.automata.edit;

import java.util.Objects;

/** Why a gesture cannot be made, in words for the user. The text has not changed. */
public final class GestureRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public GestureRefusal(String reason) {
        super(reason);
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
