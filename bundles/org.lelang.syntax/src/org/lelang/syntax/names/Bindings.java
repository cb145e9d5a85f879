package org.lelang.syntax.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.DeepStack;
import org.lelang.syntax.le.ConstSection;
import org.lelang.syntax.le.Copies;
import org.lelang.syntax.le.Exit;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.StateRef;
import org.lelang.syntax.le.Trap;
import org.lelang.syntax.le.Var;
import org.lelang.syntax.le.VarSection;

/** What the names of one module stand for. A name that stands for nothing has no binding, and is no error here. */
public final class Bindings {
    private final Map<String, Declaration> header;
    private final Deque<Declaration> traps = new ArrayDeque<>();
    private final List<Declaration> inner = new ArrayList<>();
    private final Map<String, Declaration> states = new LinkedHashMap<>();
    private final Map<EObject, Declaration> bound = new IdentityHashMap<>();
    private final Map<EObject, NameScope> scopes = new IdentityHashMap<>();

    private Bindings(LeModule module, boolean withBody) {
        header = Interfaces.names(module);
        bound.put(module, Declaration.of(NameKind.MODULE, module));
        List<Declaration> declared = Interfaces.declared(module);
        declared.forEach(declaration -> bound.put(declaration.element(), declaration));
        NameScope scope = new NameScope(header, null);
        scopes.put(module, scope);
        walkInTurn(
                declared.stream()
                        .filter(declaration -> declaration.kind() == NameKind.CONSTANT)
                        .toList(),
                scope);
        for (Section section : module.getSections()) {
            if (!(section instanceof ConstSection || section instanceof VarSection)) {
                walk(section, scope);
            }
        }
        if (withBody) {
            enter(Interfaces.variables(module), NameKind.VARIABLE, module.getBody(), scope);
        }
    }

    public static Bindings of(LeModule module) {
        return DeepStack.call(() -> new Bindings(module, true));
    }

    /** Only those that its interface rests on. */
    public static Bindings ofHeader(LeModule module) {
        return DeepStack.call(() -> new Bindings(module, false));
    }

    /** What an element declares, or what the name in it stands for. */
    public Optional<Declaration> at(EObject element) {
        return Optional.ofNullable(bound.get(element));
    }

    /** The constants, parameters, inputs and outputs, in the order of the text. */
    public Collection<Declaration> header() {
        return Collections.unmodifiableCollection(header.values());
    }

    /** The variables, locals, indexes and traps, in the order of the text. */
    public List<Declaration> inner() {
        return Collections.unmodifiableList(inner);
    }

    /** The traps that an exit in an element could leave, the innermost first. */
    public List<Declaration> trapsAround(EObject element) {
        List<Declaration> around = new ArrayList<>();
        for (EObject part = element; part != null; part = part.eContainer()) {
            if (part instanceof Trap) {
                at(part).ifPresent(around::add);
            }
        }
        return around;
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
        if (element instanceof NameRef use) {
            scope.find(use.getName()).ifPresent(declared -> bound.put(use, declared));
            if (use.getIndex() != null) {
                walk(use.getIndex(), scope);
            }
        } else if (element instanceof StateRef use) {
            Optional.ofNullable(states.get(use.getName())).ifPresent(declared -> bound.put(use, declared));
        } else if (element instanceof Local local) {
            local.getSignals().forEach(signal -> walk(signal, scope));
            enter(local.getSignals(), NameKind.LOCAL, local.getBody(), scope);
        } else if (element instanceof Var block) {
            enter(block.getVariables(), NameKind.VARIABLE, block.getBody(), scope);
        } else if (element instanceof Copies copies) {
            walk(copies.getRange(), scope);
            enter(List.of(copies.getIndex()), NameKind.INDEX, copies.getBody(), scope);
        } else if (element instanceof Trap trap) {
            traps.push(declare(NameKind.TRAP, trap));
            walk(trap.getBody(), scope);
            traps.pop();
        } else if (element instanceof Exit exit) {
            traps.stream()
                    .filter(trap -> trap.name().equals(exit.getTrap()))
                    .findFirst()
                    .ifPresent(trap -> bound.put(exit, trap));
        } else {
            if (element instanceof State state) {
                Declaration declared = Declaration.of(NameKind.STATE, state);
                bound.put(state, declared);
                states.putIfAbsent(declared.name(), declared);
            }
            element.eContents().forEach(part -> walk(part, scope));
        }
    }

    private void enter(List<? extends EObject> elements, NameKind kind, EObject body, NameScope outer) {
        List<Declaration> declared =
                elements.stream().map(element -> declare(kind, element)).toList();
        Map<String, Declaration> own = new LinkedHashMap<>();
        declared.forEach(declaration -> own.put(declaration.name(), declaration));
        NameScope scope = new NameScope(own, outer);
        if (kind == NameKind.VARIABLE) {
            walkInTurn(declared, scope);
        }
        scopes.put(body, scope);
        walk(body, scope);
    }

    /** Each of these sees, of them all, only those before it. */
    private void walkInTurn(List<Declaration> list, NameScope scope) {
        Map<Declaration, Integer> places = new HashMap<>();
        for (Declaration declared : list) {
            int place = places.size();
            places.put(declared, place);
            scopes.put(declared.element(), scope.only(other -> places.getOrDefault(other, -1) < place));
        }
        list.forEach(declared -> walk(declared.element(), scopeIn(declared.element())));
    }

    private Declaration declare(NameKind kind, EObject element) {
        Declaration declared = Declaration.of(kind, element);
        bound.put(element, declared);
        inner.add(declared);
        return declared;
    }
}
