package org.lelang.verify.property;

/**
 * A question that cannot be put to the prover, such as one about a signal that does not exist. The message says why.
 */
public final class BadQuestion extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadQuestion(String message) {
        super(message);
    }
}
