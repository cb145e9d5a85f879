package org.lelang.circuit.module;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * A signal, or an array of signals, in an interface.
 *
 * @param size absent unless it is an array
 * @param valued absent if it is pure
 */
public record SignalDeclaration(String name, OptionalInt size, Optional<Valued> valued) {
    public static SignalDeclaration pure(String name) {
        return new SignalDeclaration(name, OptionalInt.empty(), Optional.empty());
    }

    public static SignalDeclaration of(String name, Valued valued) {
        return new SignalDeclaration(name, OptionalInt.empty(), Optional.of(valued));
    }

    /** How many signals it declares. */
    public int count() {
        return size.orElse(1);
    }

    /** The name of one of them, as a trace writes it: {@code S} or {@code Req[3]}. */
    public String element(int index) {
        return size.isPresent() ? name + "[" + index + "]" : name;
    }
}
