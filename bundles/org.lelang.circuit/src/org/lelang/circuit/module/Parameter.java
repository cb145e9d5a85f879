package org.lelang.circuit.module;

import org.lelang.circuit.value.ValueType;

/** A {@code Param} of a module, with the value that it has unless a caller sets it. */
public record Parameter(String name, ValueType type, long defaultValue) {
    public Parameter {
        if (!type.contains(defaultValue)) {
            throw new IllegalArgumentException("the default of " + name + " does not fit " + type);
        }
    }
}
