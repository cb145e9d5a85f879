package org.lelang.backends.text;

import java.util.function.IntFunction;
import org.lelang.circuit.value.ValueType;

/** Where a target keeps what a circuit holds and computes. Each place is asked for once. */
public interface Storage {
    /** What reads a register, which is one of those of one bit if the type is bool, and else a word register. */
    String register(int register, ValueType type);

    /** The name of a wire that stands for this literal. */
    String wire(int literal, ValueType type);

    /** A number for each, after stems that are none of the user's names. */
    static Storage numbered(TargetNames names) {
        String register = names.fresh("r");
        return numbered(names, i -> register + i);
    }

    /** The same, but for the registers of one bit. */
    static Storage numbered(TargetNames names, IntFunction<String> bitRegister) {
        String held = names.fresh("v");
        String bit = names.fresh("w");
        String number = names.fresh("n");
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
