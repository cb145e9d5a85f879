package org.lelang.syntax.names;

import java.util.Locale;

/** What a name is declared as. */
public enum NameKind {
    INPUT,
    OUTPUT,
    LOCAL,
    STATE,
    MODULE;

    public boolean isSignal() {
        return isInterface() || this == LOCAL;
    }

    public boolean isInterface() {
        return this == INPUT || this == OUTPUT;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
