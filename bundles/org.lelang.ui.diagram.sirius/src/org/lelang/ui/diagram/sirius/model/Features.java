package org.lelang.ui.diagram.sirius.model;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Reads and writes objects whose classes are not known when compiling: ours, Sirius's and GMF's. */
public final class Features {
    private Features() {}

    public static EStructuralFeature of(EObject object, String name) {
        return Objects.requireNonNull(
                object.eClass().getEStructuralFeature(name),
                () -> object.eClass().getName() + " has no " + name);
    }

    public static String text(EObject object, String name) {
        return Objects.toString(object.eGet(of(object, name)), "");
    }

    /** Absent if it is not set, or if the object has no such reference. */
    public static Optional<EObject> object(EObject object, String name) {
        return Optional.ofNullable(object.eClass().getEStructuralFeature(name))
                .map(feature -> (EObject) object.eGet(feature));
    }

    @SuppressWarnings("unchecked")
    public static EList<EObject> list(EObject object, String name) {
        return (EList<EObject>) object.eGet(of(object, name));
    }

    /** Does nothing if the value is there already, since Sirius refreshes for every notification. */
    public static void set(EObject object, String name, @Nullable Object value) {
        EStructuralFeature feature = of(object, name);
        if (!Objects.equals(object.eGet(feature), value)) {
            object.eSet(feature, value);
        }
    }
}
