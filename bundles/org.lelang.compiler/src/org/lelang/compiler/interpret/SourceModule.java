package org.lelang.compiler.interpret;

import org.lelang.syntax.tree.ModuleTree;

/** A sound module's tree, and the way to its callees' trees. */
public interface SourceModule {
    ModuleTree tree();

    SourceModule callee(String name);
}
