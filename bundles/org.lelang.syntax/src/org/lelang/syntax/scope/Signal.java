package org.lelang.syntax.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** A declared signal, compared by identity, with the places that use it. */
public final class Signal {
    public enum Kind {
        INPUT,
        OUTPUT,
        LOCAL
    }

    /**
     * A place that uses a signal.
     *
     * @param element a {@link SignalRef}, or a {@link Run} that binds the signal by its name
     * @param emits whether it is emitted there, by this module or by the callee
     */
    public record Use(EObject element, boolean emits) {}

    private final String name;
    private final Kind kind;
    private final EObject declaration;
    private final List<Use> uses = new ArrayList<>(2);

    Signal(String name, Kind kind, EObject declaration) {
        this.name = name;
        this.kind = kind;
        this.declaration = declaration;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** A {@link SignalDecl}; for a signal of an implicit interface, the {@link SignalRef} that brings it about. */
    public EObject declaration() {
        return declaration;
    }

    public List<Use> uses() {
        return Collections.unmodifiableList(uses);
    }

    void addUse(EObject element, boolean emits) {
        uses.add(new Use(element, emits));
    }
}
