package org.lelang.syntax.scope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.le.SignalTest;
import org.lelang.syntax.parse.ParsedFile;

/** Walks a module with the signals that are visible at each place, and resolves each use and each callee's signal. */
final class SignalResolver {
    /** Suggestions compare a name with every visible one, so a flood of unknown names gets none. */
    private static final int MOST_SUGGESTIONS = 50;

    private final ModuleScope scope;
    private final ParsedFile file;
    private final Function<String, Optional<ModuleInterface>> callees;
    private final Map<String, Signal> visible;
    private final Map<String, List<SignalRef>> unknownUses = new LinkedHashMap<>();
    private final Map<String, String> unknownAdvice = new HashMap<>();

    SignalResolver(ModuleScope scope, Function<String, Optional<ModuleInterface>> callees) {
        this.scope = scope;
        this.callees = callees;
        file = scope.file();
        visible = Interfaces.signals(scope.module());
    }

    void resolve() {
        visible.values().stream().sorted(Comparator.comparing(Signal::kind)).forEach(scope::declare);
        checkDeclarations();
        walk(scope.module().getBody());
        unknownUses.forEach((name, uses) -> scope.reportUnknown(
                Code.UNKNOWN_SIGNAL, uses, name, "there is no signal " + name + " here" + unknownAdvice.get(name)));
    }

    private void checkDeclarations() {
        Map<String, SignalDecl> seen = new HashMap<>();
        for (Section section : scope.module().getSections()) {
            for (SignalDecl declared : Interfaces.declarations(section)) {
                SignalDecl first = seen.putIfAbsent(declared.getName(), declared);
                if (first != null) {
                    String what = first.eContainer().eClass() == section.eClass()
                            ? " is already declared, at line "
                                    + file.locate(first).line()
                            : " cannot be both an input and an output; rename one of them";
                    scope.report(Code.DUPLICATE, file.locate(declared), "signal " + declared.getName() + what);
                }
            }
        }
    }

    private void walk(EObject element) {
        if (element instanceof Local local) {
            enter(local);
        } else if (element instanceof Run run) {
            bind(run);
        } else if (element instanceof SignalRef use) {
            boolean emits = !(use.eContainer() instanceof SignalTest);
            find(use).ifPresent(signal -> {
                signal.addUse(use, emits);
                if (emits && signal.kind() == Signal.Kind.INPUT) {
                    scope.report(
                            Code.EMIT_INPUT,
                            file.locate(use),
                            use.getName()
                                    + " is an input, so it cannot be emitted; declare it as an output or a local");
                }
            });
        } else {
            element.eContents().forEach(this::walk);
        }
    }

    private void enter(Local local) {
        Map<String, Optional<Signal>> shadowed = new HashMap<>();
        for (SignalDecl declared : local.getSignals()) {
            Signal signal = new Signal(declared.getName(), Signal.Kind.LOCAL, declared);
            scope.declare(signal);
            shadowed.putIfAbsent(signal.name(), Optional.ofNullable(visible.put(signal.name(), signal)));
        }
        walk(local.getBody());
        shadowed.forEach((name, outer) ->
                outer.ifPresentOrElse(signal -> visible.put(name, signal), () -> visible.remove(name)));
    }

    private Optional<Signal> find(SignalRef use) {
        Signal signal = visible.get(use.getName());
        if (signal != null) {
            scope.resolve(use, signal);
            return Optional.of(signal);
        }
        unknownUses.computeIfAbsent(use.getName(), name -> new ArrayList<>()).add(use);
        unknownAdvice.computeIfAbsent(use.getName(), this::advise);
        return Optional.empty();
    }

    private String advise(String name) {
        String declare = "; declare it as an input, an output or a local";
        if (unknownUses.size() > MOST_SUGGESTIONS) {
            return declare;
        }
        // In the wrong case, these keywords read as a test.
        Optional<String> keyword = Stream.of("tick", "final")
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(word -> "; did you mean " + word + "?");
        return scope.signals().stream()
                .filter(signal -> signal.name().equals(name))
                .findFirst()
                .map(local -> "; the local of line "
                        + file.locate(local.declaration()).line() + " ends at its closing brace")
                .orElseGet(() -> Words.suggest(name, visible.keySet(), keyword.orElse(declare)));
    }

    private void bind(Run run) {
        Optional<ModuleInterface> found = callees.apply(run.getModule());
        if (found.isEmpty()) {
            scope.missCallee();
            run.getRenamings().forEach(renaming -> find(renaming.getActual()));
            return;
        }
        ModuleInterface callee = found.get();
        Map<String, Renaming> renamings = renamings(run, callee);
        List<Signal> actuals = new ArrayList<>();
        List<String> unbound = new ArrayList<>();
        for (int i = 0; i < callee.signalCount(); i++) {
            String formal = callee.signal(i);
            Renaming renaming = renamings.get(formal);
            Signal actual =
                    visible.get(renaming == null ? formal : renaming.getActual().getName());
            if (actual != null) {
                actuals.add(actual);
                use(run, formal, i >= callee.inputs().size(), renaming == null ? run : renaming.getActual(), actual);
            } else if (renaming == null) {
                unbound.add(formal);
            }
        }
        if (actuals.size() == callee.signalCount()) {
            scope.bind(run, new ModuleScope.Binding(callee, actuals));
        }
        // A refused renaming was most likely meant for the signal that is left over.
        if (!unbound.isEmpty() && renamings.size() == run.getRenamings().size()) {
            scope.report(
                    Code.UNBOUND_SIGNAL,
                    calleeName(run),
                    run.getModule() + " needs " + (unbound.size() == 1 ? "the signal " : "the signals ")
                            + Words.list(unbound)
                            + ", which this module does not have; declare " + (unbound.size() == 1 ? "it" : "them")
                            + ", or rename as in 'run " + run.getModule() + "[yours\\" + unbound.get(0) + "]'");
        }
    }

    private void use(Run run, String formal, boolean output, EObject element, Signal actual) {
        actual.addUse(element, output);
        if (output && actual.kind() == Signal.Kind.INPUT) {
            scope.report(
                    Code.EMIT_INPUT,
                    element == run ? calleeName(run) : file.locate(element),
                    formal + " is an output of " + run.getModule() + ", so it cannot be bound to the input "
                            + actual.name() + "; bind it to an output or a local");
        }
    }

    /** The valid renamings, by the callee's signal. */
    private Map<String, Renaming> renamings(Run run, ModuleInterface callee) {
        Set<String> formals = new LinkedHashSet<>(callee.signals());
        Map<String, Renaming> renamings = new HashMap<>();
        for (Renaming renaming : run.getRenamings()) {
            String formal = renaming.getFormal();
            String actual = renaming.getActual().getName();
            if (!formals.contains(formal)) {
                boolean swapped = formals.contains(actual) && visible.containsKey(formal);
                String advice = swapped
                        ? "; the caller's signal comes first: " + formal + "\\" + actual
                        : Words.suggest(formal, formals, formals.isEmpty() ? "" : "; it has " + Words.list(formals));
                scope.report(
                        Code.UNKNOWN_SIGNAL,
                        formalName(renaming),
                        run.getModule() + " has no signal " + formal + advice);
                if (swapped) {
                    continue;
                }
            } else if (renamings.putIfAbsent(formal, renaming) != null) {
                scope.report(
                        Code.DUPLICATE, formalName(renaming), formal + " of " + run.getModule() + " is renamed twice");
            }
            find(renaming.getActual());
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
