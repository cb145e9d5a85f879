package org.lelang.syntax.names;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.le.SignalDecl;

/**
 * What a name stands for.
 *
 * @param element the one that declares it; for a signal of an implicit interface, the use that brings it about
 */
public record Declaration(NameKind kind, String name, EObject element) {
    static Declaration of(NameKind kind, EObject element) {
        return new Declaration(
                kind,
                element instanceof SignalDecl signal
                        ? signal.getName()
                        : (String) element.eGet(element.eClass().getEStructuralFeature("name")),
                element);
    }

    /** An element declares one name, so it alone tells. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Declaration that && element == that.element;
    }

    @Override
    public int hashCode() {
        return element.hashCode();
    }
}
