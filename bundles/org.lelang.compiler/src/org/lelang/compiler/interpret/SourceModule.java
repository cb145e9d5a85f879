package org.lelang.compiler.interpret;

import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.LeModule;

/** A checked module's model, and the way to its callees' models. */
public interface SourceModule {
    LeModule model();

    ModuleInterface signals();

    SourceModule callee(String name);
}
