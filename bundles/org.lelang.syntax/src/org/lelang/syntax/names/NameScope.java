package org.lelang.syntax.names;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The signals that can be named at some place: those of one declaring element, which hide those further out. */
public final class NameScope {
    private final Map<String, Declaration> own;
    private final @Nullable NameScope outer;

    NameScope(Map<String, Declaration> own, @Nullable NameScope outer) {
        this.own = own;
        this.outer = outer;
    }

    public Optional<Declaration> find(String name) {
        for (NameScope scope = this; scope != null; scope = scope.outer) {
            Declaration found = scope.own.get(name);
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** Whether a declaration is of this scope or of one around it, even if another hides it. */
    public boolean holds(Declaration declaration) {
        return declaration.equals(own.get(declaration.name())) || outer != null && outer.holds(declaration);
    }

    /** All that are not hidden, the outer ones first. */
    public Collection<Declaration> visible() {
        Deque<NameScope> scopes = new ArrayDeque<>();
        for (NameScope scope = this; scope != null; scope = scope.outer) {
            scopes.push(scope);
        }
        Map<String, Declaration> visible = new LinkedHashMap<>();
        scopes.forEach(scope -> visible.putAll(scope.own));
        return visible.values();
    }
}
