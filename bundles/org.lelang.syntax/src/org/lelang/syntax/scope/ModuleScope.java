package org.lelang.syntax.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.Code;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.parse.ParsedFile;

/** What the names of one module stand for. A name that stands for nothing is among the diagnostics instead. */
public final class ModuleScope {
    /** The caller's signal for each of a callee's, numbered as its interface numbers them. */
    public record Binding(ModuleInterface callee, List<Signal> actuals) {}

    private final ParsedFile file;
    private final LeModule module;
    private final List<Signal> signals = new ArrayList<>();
    private final Map<EObject, Signal> signalOfElement = new IdentityHashMap<>();
    private final Map<Run, Binding> bindings = new IdentityHashMap<>();
    private final Map<String, State> states = new LinkedHashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private boolean calleesKnown = true;

    private ModuleScope(ParsedFile file, LeModule module) {
        this.file = file;
        this.module = module;
    }

    /**
     * Resolves and checks a module that has no syntax error.
     *
     * @param callees the interface of each module that it runs, or none if that is not to be had, which is not reported
     */
    public static ModuleScope of(
            ParsedFile file, LeModule module, Function<String, Optional<ModuleInterface>> callees) {
        return DeepStack.call(() -> {
            ModuleScope scope = new ModuleScope(file, module);
            new SignalResolver(scope, callees).resolve();
            if (module.getBody() instanceof Automaton automaton) {
                new AutomatonChecks(scope, automaton).check();
            } else {
                new LoopCheck(scope).canEndAtOnce((Statement) module.getBody());
            }
            if (scope.isSound()) {
                SignalWarnings.check(scope);
            }
            return scope;
        });
    }

    public ParsedFile file() {
        return file;
    }

    public LeModule module() {
        return module;
    }

    /** The inputs, the outputs, then the locals in the order of the text. */
    public List<Signal> signals() {
        return Collections.unmodifiableList(signals);
    }

    /** The signal that a {@link SignalRef} or a {@link SignalDecl} names. */
    public Optional<Signal> signalOf(EObject element) {
        return Optional.ofNullable(signalOfElement.get(element));
    }

    /** Present if the callee is known and each of its signals is bound. */
    public Optional<Binding> bindingOf(Run run) {
        return Optional.ofNullable(bindings.get(run));
    }

    public Optional<State> state(String name) {
        return Optional.ofNullable(states.get(name));
    }

    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(diagnostics);
    }

    /** Whether every name is resolved and there is no error, so that the module can be translated. */
    public boolean isSound() {
        return calleesKnown && !Diagnostic.anyError(diagnostics);
    }

    void declare(Signal signal) {
        signals.add(signal);
        signalOfElement.put(signal.declaration(), signal);
    }

    void resolve(SignalRef use, Signal signal) {
        signalOfElement.put(use, signal);
    }

    void bind(Run run, Binding binding) {
        bindings.put(run, binding);
    }

    void missCallee() {
        calleesKnown = false;
    }

    Map<String, State> states() {
        return states;
    }

    void report(Code code, Location location, String message) {
        diagnostics.add(new Diagnostic(code, location, message));
    }

    /** One mistake, however often the name is used: the first use gets the message, and the others a note. */
    void reportUnknown(Code code, List<? extends EObject> uses, String name, String message) {
        diagnostics.add(Diagnostic.repeated(
                code, uses.stream().map(file::locate).toList(), message, name + " is used here too"));
    }
}
