package org.lelang.syntax.tree;

/** After the initial transitions, in the order in which a state tries them. */
public enum TransitionKind {
    INITIAL,
    STRONG,
    WEAK,
    PLAIN
}
