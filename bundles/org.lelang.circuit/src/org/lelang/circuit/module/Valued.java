package org.lelang.circuit.module;

import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.ValueType;

/** What a declaration says of a signal's value. The initial value and the combine count only in the signal's owner. */
public record Valued(ValueType type, long initial, Combine combine) {
    public Valued {
        if (!type.contains(initial) || !combine.suits(type)) {
            throw new IllegalArgumentException("the initial value or the combine does not suit " + type);
        }
    }

    /** With the type's default and no combine. */
    public static Valued of(ValueType type) {
        return new Valued(type, type.defaultValue(), Combine.NONE);
    }
}
