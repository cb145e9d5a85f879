package org.lelang.compiler.build;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.tree.ModuleTree;

/**
 * What a build knows of one module.
 *
 * @param tree absent if the module came from a LEC file, or has an error of its own
 * @param calleeFiles the file of each callee that was found, by its name
 * @param linked absent if the module or a callee has an error, other than this module's own causality
 */
public record BuiltModule(
        ModuleInterface signals,
        Optional<ModuleTree> tree,
        Map<String, Path> calleeFiles,
        Optional<Linked> linked,
        Work work) {
    /** What this build had to do for a module. */
    public enum Work {
        NONE,
        /** Its equations were reused, and joined to callees that are new or have changed. */
        RELINKED,
        COMPILED
    }

    public String name() {
        return signals.name();
    }
}
