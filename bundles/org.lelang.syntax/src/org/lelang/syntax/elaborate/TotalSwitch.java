package org.lelang.syntax.elaborate;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lelang.syntax.le.util.LeSwitch;

/** A case for each rule that it is meant for. One that is missing fails, and is never taken for another. */
abstract class TotalSwitch<T> extends LeSwitch<T> {
    @Override
    public final T defaultCase(EObject element) {
        throw new IllegalStateException(getClass().getSimpleName() + " has no case for "
                + element.eClass().getName());
    }

    final List<T> each(List<? extends EObject> elements) {
        return elements.stream().map(this::doSwitch).toList();
    }
}
