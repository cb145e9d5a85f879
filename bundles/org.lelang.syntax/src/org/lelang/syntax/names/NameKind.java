package org.lelang.syntax.names;

import java.util.Locale;

/** What a name is declared as. */
public enum NameKind {
    INPUT,
    OUTPUT,
    LOCAL,
    STATE,
    MODULE,
    VARIABLE,
    CONSTANT,
    PARAMETER,
    /** That of a "parallel". */
    INDEX,
    TRAP;

    public boolean isSignal() {
        return isPort() || this == LOCAL;
    }

    public boolean isPort() {
        return this == INPUT || this == OUTPUT;
    }

    /** Whether a caller can name it. */
    public boolean isInterface() {
        return isPort() || this == PARAMETER;
    }

    /** Whether it lies in the one name space of expressions. */
    public boolean isOperand() {
        return this != STATE && this != MODULE && this != TRAP;
    }

    public boolean isConstant() {
        return this == CONSTANT || this == INDEX;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String withArticle() {
        return ("aeiou".indexOf(word().charAt(0)) < 0 ? "a " : "an ") + word();
    }
}
