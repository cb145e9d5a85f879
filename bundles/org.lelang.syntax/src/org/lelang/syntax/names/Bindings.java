package org.lelang.syntax.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.DeepStack;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.StateRef;

/** What the names of one module stand for. A name that stands for nothing has no binding, and is no error here. */
public final class Bindings {
    private final Map<String, Declaration> ports;
    private final List<Declaration> locals = new ArrayList<>();
    private final Map<String, Declaration> states = new LinkedHashMap<>();
    private final Map<EObject, Declaration> bound = new IdentityHashMap<>();
    private final Map<EObject, NameScope> scopes = new IdentityHashMap<>();

    private Bindings(LeModule module) {
        ports = Interfaces.signals(module);
        bound.put(module, new Declaration(NameKind.MODULE, module.getName(), module));
        Interfaces.declared(module).forEach(declared -> bound.put(declared.element(), declared));
        NameScope scope = new NameScope(ports, null);
        scopes.put(module, scope);
        walk(module.getBody(), scope);
    }

    public static Bindings of(LeModule module) {
        return DeepStack.call(() -> new Bindings(module));
    }

    /** What an element declares, or what the name in it stands for. */
    public Optional<Declaration> at(EObject element) {
        return Optional.ofNullable(bound.get(element));
    }

    /** The inputs and outputs, in the order of the text. */
    public Collection<Declaration> ports() {
        return Collections.unmodifiableCollection(ports.values());
    }

    /** In the order of the text. */
    public List<Declaration> locals() {
        return Collections.unmodifiableList(locals);
    }

    /** In the order of the text; of two with one name, the first. */
    public Map<String, Declaration> states() {
        return Collections.unmodifiableMap(states);
    }

    /** What can be named inside an element of the module. */
    public NameScope scopeIn(EObject element) {
        EObject around = element;
        while (!scopes.containsKey(around)) {
            around = around.eContainer();
        }
        return Objects.requireNonNull(scopes.get(around));
    }

    private void walk(EObject element, NameScope scope) {
        if (element instanceof SignalRef use) {
            scope.find(use.getName()).ifPresent(declared -> bound.put(use, declared));
        } else if (element instanceof StateRef use) {
            Optional.ofNullable(states.get(use.getName())).ifPresent(declared -> bound.put(use, declared));
        } else if (element instanceof Local local) {
            enter(local, scope);
        } else {
            if (element instanceof State state) {
                Declaration declared = new Declaration(NameKind.STATE, state.getName(), state);
                bound.put(state, declared);
                states.putIfAbsent(declared.name(), declared);
            }
            element.eContents().forEach(part -> walk(part, scope));
        }
    }

    private void enter(Local local, NameScope outer) {
        Map<String, Declaration> own = new LinkedHashMap<>();
        for (SignalDecl signal : local.getSignals()) {
            Declaration declared = new Declaration(NameKind.LOCAL, signal.getName(), signal);
            bound.put(signal, declared);
            locals.add(declared);
            own.put(declared.name(), declared);
        }
        NameScope inner = new NameScope(own, outer);
        scopes.put(local.getBody(), inner);
        walk(local.getBody(), inner);
    }
}
