package org.lelang.ide.index;

/** What a word does where it stands. */
public enum Role {
    /** A sign, a number, a string, or a name that a repair left out. */
    NONE,
    KEYWORD,
    /** Either brace around statements. */
    BLOCK,
    /** Either bracket around a part of a test. */
    GROUP,
    /** The name that something is declared with. It and all below are roles of names. */
    DECLARATION,
    /** A module after "run". */
    CALLEE,
    /** A module in a "Run:" section. */
    FOLDER_OF,
    EMIT,
    /** An operand of an expression. */
    TEST,
    /** A signal after "?". */
    VALUE,
    /** A variable that is assigned. */
    ASSIGN,
    /** A trap after "exit". */
    EXIT,
    FUNCTION,
    /** The caller's signal in a renaming. */
    ACTUAL,
    /** The callee's signal in a renaming. */
    FORMAL,
    SOURCE,
    TARGET;

    public boolean isName() {
        return compareTo(DECLARATION) >= 0;
    }

    public boolean namesModule() {
        return this == CALLEE || this == FOLDER_OF;
    }

    public boolean namesState() {
        return this == SOURCE || this == TARGET;
    }

    /** Whether it uses a name that expressions can, of the module that it stands in. */
    public boolean usesSignal() {
        return this == EMIT || this == TEST || this == ACTUAL || this == VALUE || this == ASSIGN;
    }
}
