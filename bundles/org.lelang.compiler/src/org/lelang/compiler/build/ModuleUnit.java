package org.lelang.compiler.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Diagnostic;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.translate.ModuleTranslator;
import org.lelang.compiler.translate.Overlaps;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.ModuleTree;

/**
 * One module of a {@link Unit}. It remembers each result with what that came from, and redoes it only if that differs.
 */
final class ModuleUnit {
    private final Unit unit;
    private final ModuleInterface signals;
    private List<CalleeRequest> references = List.of();
    private @Nullable LeModule model;

    private @Nullable Map<String, ModuleInterface> compiledAgainst;
    private @Nullable ModuleTree tree;
    private List<Diagnostic> diagnostics = List.of();
    private @Nullable CompiledModule compiled;

    private Map<String, ModuleUnit> callees = Map.of();
    private @Nullable Linked linked;

    ModuleUnit(Unit unit, ModuleInterface signals) {
        this.unit = unit;
        this.signals = signals;
    }

    void adopt(CompiledModule fromLec) {
        compiled = fromLec;
        references = CalleeRequest.of(fromLec, unit.file());
        compiledAgainst = new HashMap<>();
        for (CompiledModule.Callee callee : fromLec.callees()) {
            compiledAgainst.put(callee.signals().name(), callee.signals());
        }
    }

    void attach(LeModule parsedModel, ParsedFile file) {
        model = parsedModel;
        references = CalleeRequest.of(parsedModel, file);
        compiledAgainst = null;
    }

    Unit unit() {
        return unit;
    }

    String name() {
        return signals.name();
    }

    ModuleInterface signals() {
        return signals;
    }

    LeModule model() {
        return Objects.requireNonNull(model);
    }

    ModuleUnit callee(String name) {
        return Objects.requireNonNull(callees.get(name));
    }

    List<CalleeRequest> references() {
        return references;
    }

    /** The callees that this build found. */
    Map<String, ModuleUnit> callees() {
        return callees;
    }

    void setCallees(Map<String, ModuleUnit> found) {
        callees = found;
    }

    Optional<ModuleTree> tree() {
        return Optional.ofNullable(tree);
    }

    /** The errors and warnings of its own text. */
    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Its equations, if they fit the callees as they are now. */
    Optional<CompiledModule> compiled() {
        return isUpToDate() ? Optional.ofNullable(compiled) : Optional.empty();
    }

    boolean isUpToDate() {
        return compiledAgainst != null
                && compiledAgainst.size() == callees.size()
                && changedCallees().isEmpty();
    }

    /** The names of the callees whose interfaces are not those that it was compiled against. */
    List<String> changedCallees() {
        Map<String, ModuleInterface> against = compiledAgainst == null ? Map.of() : compiledAgainst;
        return callees.values().stream()
                .filter(callee -> !callee.signals.equals(against.get(callee.name())))
                .map(ModuleUnit::name)
                .toList();
    }

    /** Checks and translates the model against the callees' interfaces. */
    void compile(ParsedFile file) {
        Map<String, ModuleInterface> against = new HashMap<>();
        callees.forEach((name, callee) -> against.put(name, callee.signals));
        Elaboration checked = Elaboration.of(file, model(), name -> Optional.ofNullable(against.get(name)));
        compiled = checked.isSound()
                ? ModuleTranslator.translate(checked.tree(), Interfaces.folders(model()), against.values())
                : null;
        diagnostics = checked.isSound()
                ? Stream.concat(checked.diagnostics().stream(), Overlaps.of(checked.tree()).stream())
                        .toList()
                : checked.diagnostics();
        tree = checked.isSound() ? checked.tree() : null;
        compiledAgainst = against;
    }

    /** What an earlier build linked, whether or not it is still true. */
    Optional<Linked> lastLinked() {
        return Optional.ofNullable(linked);
    }

    void remember(Linked result) {
        linked = result;
    }
}
