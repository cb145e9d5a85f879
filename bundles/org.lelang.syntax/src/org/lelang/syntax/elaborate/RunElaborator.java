package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.Tick;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.names.NameScope;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/** Finds the caller's signal for each of a callee's, by a renaming or else by its name, and its parameters' values. */
final class RunElaborator {
    private final Elaborator module;
    private final Locator places;
    private final Function<String, Optional<ModuleInterface>> callees;
    private final Map<String, Set<String>> namesOf = new HashMap<>();
    private boolean allKnown = true;

    RunElaborator(Elaborator module, Function<String, Optional<ModuleInterface>> callees) {
        this.module = module;
        this.callees = callees;
        places = module.places;
    }

    /** Whether each callee so far had an interface. */
    boolean areAllKnown() {
        return allKnown;
    }

    Stmt.Run elaborate(Run run) {
        Optional<ModuleInterface> found = callees.apply(run.getModule());
        if (found.isEmpty()) {
            allKnown = false;
            run.getRenamings().forEach(this::checkAlone);
            return new Stmt.Run(
                    places.of(run), new ModuleInterface(run.getModule(), List.of(), List.of()), List.of(), List.of());
        }
        ModuleInterface callee = found.get();
        NameScope scope = module.bindings.scopeIn(run);
        Map<String, Renaming> renamings = renamings(run, callee, scope);
        List<Optional<Signal>> actuals = new ArrayList<>();
        List<String> unbound = new ArrayList<>();
        for (boolean emits : List.of(false, true)) {
            for (SignalDeclaration formal : emits ? callee.declaredOutputs() : callee.declaredInputs()) {
                Renaming renaming = renamings.get(formal.name());
                Optional<Declaration> namesake = scope.find(formal.name())
                        .filter(declared -> declared.kind().isSignal());
                SignalBinding binding = new SignalBinding(run.getModule(), formal, emits, module.report);
                allKnown &= !binding.isBroken();
                if (renaming != null) {
                    actuals.addAll(renamed(binding, inner(renaming.getActual())));
                } else if (namesake.isPresent()) {
                    module.operands
                            .signals(namesake.get(), emits)
                            .ifPresent(actual -> actuals.addAll(binding.to(actual, () -> calleeName(run))));
                } else {
                    unbound.add(formal.name());
                }
            }
        }
        // A refused renaming was most likely meant for the signal that is left over.
        if (!unbound.isEmpty() && renamings.size() == run.getRenamings().size()) {
            module.report.add(
                    Code.UNBOUND_SIGNAL,
                    calleeName(run),
                    run.getModule() + " needs " + (unbound.size() == 1 ? "the signal " : "the signals ")
                            + Words.list(unbound)
                            + ", which this module does not have; declare " + (unbound.size() == 1 ? "it" : "them")
                            + ", or rename as in 'run " + run.getModule() + "[yours\\" + unbound.get(0) + "]'");
        }
        Location place = places.of(run);
        module.budget.count(actuals.size());
        List<Expr> settings = new ArrayList<>();
        for (Parameter parameter : callee.parameters()) {
            settings.add(setting(parameter, renamings.get(parameter.name()), place));
        }
        return new Stmt.Run(place, callee, List.copyOf(actuals), List.copyOf(settings));
    }

    private List<Optional<Signal>> renamed(SignalBinding binding, Expression actual) {
        if (actual instanceof NameRef use) {
            return module.operands
                    .signals(use, binding.emits())
                    .map(signals -> binding.to(signals, () -> places.of(use)))
                    .orElse(List.of());
        }
        return binding.toOther(actual instanceof Tick, places.quote(actual), places.of(actual));
    }

    private Expr setting(Parameter parameter, @Nullable Renaming renaming, Location run) {
        allKnown &= !parameter.type().equals(DeclarationElaborator.BROKEN);
        if (renaming == null) {
            return Operations.constant(run, parameter.type(), parameter.defaultValue());
        }
        return module.operands.only(
                kind -> kind.isConstant() || kind == NameKind.PARAMETER,
                "the parameter " + parameter.name() + " is set from constants and parameters",
                () -> module.expressions.stored(renaming.getActual(), parameter.type(), parameter.name()));
    }

    /** Checks what can be without knowing what it is bound to. */
    private void checkAlone(Renaming renaming) {
        Expression actual = inner(renaming.getActual());
        if (!(actual instanceof NameRef use && module.bindings.at(use).isPresent())) {
            module.expressions.doSwitch(actual);
        }
    }

    private static Expression inner(Expression written) {
        return written instanceof Group group ? inner(group.getInner()) : written;
    }

    /** The valid renamings, by the callee's name. */
    private Map<String, Renaming> renamings(Run run, ModuleInterface callee, NameScope scope) {
        Set<String> formals =
                namesOf.computeIfAbsent(run.getModule(), name -> new LinkedHashSet<>(callee.declaredNames()));
        Map<String, Renaming> renamings = new HashMap<>();
        for (Renaming renaming : run.getRenamings()) {
            String formal = renaming.getFormal();
            String actual = renaming.getActual() instanceof NameRef use ? use.getName() : "";
            if (!formals.contains(formal)) {
                boolean swapped = formals.contains(actual) && scope.find(formal).isPresent();
                String advice = swapped
                        ? "; the caller's signal comes first: " + formal + "\\" + actual
                        : Words.suggest(formal, formals, formals.isEmpty() ? "" : "; it has " + Words.list(formals));
                module.report.add(
                        Code.UNKNOWN_SIGNAL,
                        formalName(renaming),
                        run.getModule() + " has no signal "
                                + (callee.parameters().isEmpty() ? "" : "or parameter ") + formal + advice);
                if (!swapped) {
                    checkAlone(renaming);
                }
            } else if (renamings.putIfAbsent(formal, renaming) != null) {
                module.report.add(
                        Code.DUPLICATE, formalName(renaming), formal + " of " + run.getModule() + " is renamed twice");
                checkAlone(renaming);
            }
        }
        return renamings;
    }

    private Location calleeName(Run run) {
        return places.of(run, LePackage.Literals.RUN__MODULE);
    }

    private Location formalName(Renaming renaming) {
        return places.of(renaming, LePackage.Literals.RENAMING__FORMAL);
    }
}
