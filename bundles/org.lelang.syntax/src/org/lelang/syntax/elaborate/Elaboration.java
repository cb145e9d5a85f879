package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.ModuleTree;

/**
 * A module, elaborated.
 *
 * @param tree unless the module is sound, it has stand-ins for what is unknown, and must not be translated or run
 * @param isSound whether every callee is known and there is no error
 */
public record Elaboration(ModuleTree tree, List<Diagnostic> diagnostics, boolean isSound) {
    /**
     * Elaborates a module that has no syntax error.
     *
     * @param callees the interface of each module that it runs, or none if that is not to be had, which is not reported
     */
    public static Elaboration of(
            ParsedFile file, LeModule module, Function<String, Optional<ModuleInterface>> callees) {
        return DeepStack.call(() -> new Elaborator(file, module, callees).elaborate());
    }
}
