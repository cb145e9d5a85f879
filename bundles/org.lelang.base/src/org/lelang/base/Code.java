package org.lelang.base;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of diagnostic. Their spellings are part of the command line's contract. */
public enum Code {
    SYNTAX(true),
    UNKNOWN_SIGNAL(true),
    UNKNOWN_STATE(true),
    UNKNOWN_MODULE(true),
    DUPLICATE(true),
    EMIT_INPUT(true),
    UNBOUND_SIGNAL(true),
    RECURSION(true),
    INSTANTANEOUS_LOOP(true),
    AUTOMATON(true),
    TYPE(true),
    RANGE(true),
    SHARED_VARIABLE(true),
    UNKNOWN_TRAP(true),
    CAUSALITY(true),
    BAD_LEC(true),
    LIMIT(true),
    UNUSED_SIGNAL(false),
    NEVER_EMITTED(false),
    UNREACHABLE_STATE(false),
    OVERLAP(false),
    CONFLICT(false),
    NO_INITIAL(false),
    IMPLICIT_INTERFACE(false),
    MISSING_FOLDER(false);

    private final boolean error;

    Code(boolean error) {
        this.error = error;
    }

    /** The code with this {@link #spelling}. */
    public static Optional<Code> spelled(String spelling) {
        return Stream.of(values())
                .filter(code -> code.spelling().equals(spelling))
                .findFirst();
    }

    public boolean isError() {
        return error;
    }

    /** The code as users read it, such as {@code unknown-signal}. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
