package org.lelang.backends.text;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.lelang.circuit.value.ValueType;

/**
 * Where a target keeps what a circuit holds and computes. Each place is asked for once. The methods with a default
 * serve code that is written to be read.
 */
public interface Storage {
    /** What reads a register, which is one of those of one bit if the type is bool, and else a word register. */
    String register(int register, ValueType type);

    /** The name of a wire that stands for this literal. */
    String wire(int literal, ValueType type);

    /** Whether a conjunction is to have a name, however few read it. */
    default boolean insistsOn(int wire) {
        return false;
    }

    /** The literal of a conjunction that its name is to stand for, if it gets one. */
    default OptionalInt wanted(int wire) {
        return OptionalInt.empty();
    }

    /** Orders the named literals. Each must stay after the named wires that it reads. */
    default int[] arrange(int[] literals, IntFunction<int[]> wiresRead) {
        return literals;
    }

    /** Hears that a wire is about to be defined. */
    default void beforeWire(int literal) {}

    default void beforeRegister(Equations.Held register) {}

    default void beforeOutput(int output) {}

    /** A number for each, after stems that are none of the user's names. */
    static Storage numbered(TargetNames names) {
        String register = names.fresh("r");
        return numbered(names::fresh, i -> register + i);
    }

    /** The same, but for the registers of one bit. */
    static Storage numbered(UnaryOperator<String> fresh, IntFunction<String> bitRegister) {
        String held = fresh.apply("v");
        String bit = fresh.apply("w");
        String number = fresh.apply("n");
        return new Storage() {
            private int bits;
            private int numbers;

            @Override
            public String register(int register, ValueType type) {
                return type.isBool() ? bitRegister.apply(register) : held + register;
            }

            @Override
            public String wire(int literal, ValueType type) {
                return type.isBool() ? bit + bits++ : number + numbers++;
            }
        };
    }
}
