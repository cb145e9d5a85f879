package org.lelang.syntax.names;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What an expression can name at some place: the names of one declaring element, which hide those further out. */
public final class NameScope {
    private final Map<String, Declaration> own;
    private final @Nullable NameScope outer;

    private final Predicate<Declaration> isKnown;

    NameScope(Map<String, Declaration> own, @Nullable NameScope outer) {
        this(own, declaration -> true, outer);
    }

    private NameScope(Map<String, Declaration> own, Predicate<Declaration> isKnown, @Nullable NameScope outer) {
        this.own = own;
        this.isKnown = isKnown;
        this.outer = outer;
    }

    /** This scope from within its list of declarations, where only some of them are known yet. */
    NameScope only(Predicate<Declaration> known) {
        return new NameScope(own, known, outer);
    }

    public Optional<Declaration> find(String name) {
        for (NameScope scope = this; scope != null; scope = scope.outer) {
            Declaration found = scope.own.get(name);
            if (found != null && scope.isKnown.test(found)) {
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
        scopes.forEach(scope ->
                scope.own.values().stream().filter(scope.isKnown).forEach(known -> visible.put(known.name(), known)));
        return visible.values();
    }
}
