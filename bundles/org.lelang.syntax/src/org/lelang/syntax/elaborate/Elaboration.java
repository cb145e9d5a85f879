package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.ModuleTree;

/**
 * A module, elaborated.
 *
 * @param tree unless the module is sound, it has stand-ins for what is unknown, and must not be translated or run
 * @param isSound whether every callee is known and there is no error
 * @param misfits the expressions that are constant and do not fit where they go, each with all its values
 */
public record Elaboration(
        ModuleTree tree, List<Diagnostic> diagnostics, boolean isSound, Map<EObject, ValueType> misfits) {
    /**
     * Elaborates a module that has no syntax error.
     *
     * @param callees the interface of each module that it runs, or none if that is not to be had, which is not reported
     */
    public static Elaboration of(
            ParsedFile file, LeModule module, Function<String, Optional<ModuleInterface>> callees) {
        return DeepStack.call(() -> new Elaborator(file, module, Bindings.of(module), callees).elaborate());
    }

    /**
     * What each declaration of a module comes to, by the element that declares it, whatever errors the text has. Inside
     * a "parallel" it is that of the first copy, and no other is made.
     */
    public static Map<EObject, Meaning> meanings(ParsedFile file, LeModule module, Bindings bindings) {
        return DeepStack.call(() -> {
            Elaborator elaborator = new Elaborator(file, module, bindings, callee -> Optional.empty());
            elaborator.makesCopies = false;
            elaborator.elaborate();
            return elaborator.names.meanings();
        });
    }

    /**
     * A module's interface, which depends on its own text alone. Where that has an error, a type is
     * {@link ValueType#WIDEST} and an array is empty; a caller is not blamed for either.
     */
    public static ModuleInterface interfaceOf(ParsedFile file, LeModule module) {
        return DeepStack.call(() -> new Elaborator(file, module, Bindings.ofHeader(module), callee -> Optional.empty())
                .declarations.header(module.getName()));
    }
}
