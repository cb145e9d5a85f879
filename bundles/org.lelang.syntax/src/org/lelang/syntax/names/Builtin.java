package org.lelang.syntax.names;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that need no declaration: the functions, and the two constants, which a declaration may hide. */
public enum Builtin {
    TRUE(0),
    FALSE(0),
    PRE(1),
    ABS(1),
    MIN(2),
    MAX(2),
    ROUND(1);

    private final int arguments;

    Builtin(int arguments) {
        this.arguments = arguments;
    }

    public static Optional<Builtin> function(String name) {
        return named(name).filter(Builtin::isFunction);
    }

    public static Optional<Builtin> constant(String name) {
        return named(name).filter(found -> !found.isFunction());
    }

    private static Optional<Builtin> named(String name) {
        return Stream.of(values()).filter(found -> found.word().equals(name)).findAny();
    }

    public int arguments() {
        return arguments;
    }

    public boolean isFunction() {
        return arguments > 0;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
