package org.lelang.syntax.tree;

import java.util.function.Consumer;

/** A step of an action. */
public sealed interface Effect extends Construct permits Emission, Assignment {
    void match(Consumer<Emission> emission, Consumer<Assignment> assignment);
}
