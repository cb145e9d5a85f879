package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.names.NameScope;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/** Finds the caller's signal for each of a callee's, by a renaming or else by its name. */
final class RunElaborator {
    private final Elaborator module;
    private final ParsedFile file;
    private final Function<String, Optional<ModuleInterface>> callees;
    private boolean allKnown = true;

    RunElaborator(Elaborator module, Function<String, Optional<ModuleInterface>> callees) {
        this.module = module;
        this.callees = callees;
        file = module.file;
    }

    /** Whether each callee so far had an interface. */
    boolean areAllKnown() {
        return allKnown;
    }

    Stmt.Run elaborate(Run run) {
        Optional<ModuleInterface> found = callees.apply(run.getModule());
        if (found.isEmpty()) {
            allKnown = false;
            run.getRenamings().forEach(renaming -> module.signals.of(renaming.getActual()));
            return new Stmt.Run(
                    file.locate(run), new ModuleInterface(run.getModule(), List.of(), List.of()), List.of(), List.of());
        }
        ModuleInterface callee = found.get();
        NameScope scope = module.bindings.scopeIn(run);
        Map<String, Renaming> renamings = renamings(run, callee, scope);
        List<Signal> actuals = new ArrayList<>();
        List<String> unbound = new ArrayList<>();
        for (int i = 0; i < callee.signalCount(); i++) {
            String formal = callee.signal(i);
            Renaming renaming = renamings.get(formal);
            Optional<Signal> actual = (renaming == null ? scope.find(formal) : module.bindings.at(renaming.getActual()))
                    .map(module.signals::of);
            actual.ifPresent(actuals::add);
            if (actual.isEmpty() && renaming == null) {
                unbound.add(formal);
            } else if (actual.isPresent()
                    && i >= callee.inputs().size()
                    && actual.get().kind() == Signal.Kind.INPUT) {
                module.report.add(
                        Code.EMIT_INPUT,
                        renaming == null ? calleeName(run) : file.locate(renaming.getActual()),
                        formal + " is an output of " + run.getModule() + ", so it cannot be bound to the input "
                                + actual.get().name() + "; bind it to an output or a local");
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
        return new Stmt.Run(
                file.locate(run), callee, actuals.stream().map(Optional::of).toList(), List.of());
    }

    /** The valid renamings, by the callee's signal. */
    private Map<String, Renaming> renamings(Run run, ModuleInterface callee, NameScope scope) {
        Set<String> formals = new LinkedHashSet<>(callee.signals());
        Map<String, Renaming> renamings = new HashMap<>();
        for (Renaming renaming : run.getRenamings()) {
            String formal = renaming.getFormal();
            String actual = renaming.getActual().getName();
            if (!formals.contains(formal)) {
                boolean swapped = formals.contains(actual) && scope.find(formal).isPresent();
                String advice = swapped
                        ? "; the caller's signal comes first: " + formal + "\\" + actual
                        : Words.suggest(formal, formals, formals.isEmpty() ? "" : "; it has " + Words.list(formals));
                module.report.add(
                        Code.UNKNOWN_SIGNAL,
                        formalName(renaming),
                        run.getModule() + " has no signal " + formal + advice);
                if (swapped) {
                    continue;
                }
            } else if (renamings.putIfAbsent(formal, renaming) != null) {
                module.report.add(
                        Code.DUPLICATE, formalName(renaming), formal + " of " + run.getModule() + " is renamed twice");
            }
            module.signals.of(renaming.getActual());
        }
        return renamings;
    }

    private Location calleeName(Run run) {
        return file.locate(run, LePackage.Literals.RUN__MODULE);
    }

    private Location formalName(Renaming renaming) {
        return file.locate(renaming, LePackage.Literals.RENAMING__FORMAL);
    }
}
