package org.lelang.syntax.names;

import org.eclipse.emf.ecore.EObject;

/**
 * What a name stands for.
 *
 * @param element the one that declares it; for a signal of an implicit interface, the use that brings it about
 */
public record Declaration(NameKind kind, String name, EObject element) {
    static Declaration of(NameKind kind, EObject element) {
        return new Declaration(kind, (String) element.eGet(element.eClass().getEStructuralFeature("name")), element);
    }
}
