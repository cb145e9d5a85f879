package org.lelang.ide.index;

/** What may come next in a text. */
public enum Place {
    FILE,
    MODULE_NAME,
    MODULE_COLON,
    HEADER,
    INTERFACE_NAME,
    FOLDER,
    FOLDER_MODULE,
    STATEMENT,
    /** After "weak" or "strong" in a statement. */
    ABORT,
    BLOCK,
    LOCAL_NAME,
    EMITTED,
    OPERAND,
    /** After an operand, with a bracket of the test still open. */
    OPERATOR,
    /** After the test of a "present", which may go on. */
    BRANCH,
    /** After any other test, which may go on. */
    AFTER_TEST,
    AFTER_STATEMENT,
    WHEN,
    CALLEE,
    AFTER_CALLEE,
    ACTUAL,
    BACKSLASH,
    FORMAL,
    STATE,
    STATE_NAME,
    AFTER_STATE_NAME,
    ACTION,
    TRANSITION,
    SOURCE,
    /** After the source of a transition, where its test may start. */
    LABEL,
    TARGET,
    AFTER_TARGET,
    GEOMETRY
}
