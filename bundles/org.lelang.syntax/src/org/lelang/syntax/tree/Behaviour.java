package org.lelang.syntax.tree;

import java.util.function.Function;

/** The body of a module. */
public sealed interface Behaviour extends Construct permits Stmt, StateMachine {
    <R> R match(Function<Stmt, R> statement, Function<StateMachine, R> automaton);
}
