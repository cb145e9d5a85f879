package org.lelang.backends.text;

import org.lelang.circuit.value.ValueType;

/** So many bits as a number: unsigned, or in two's complement. */
public record BitVector(int bits, boolean signed) {
    /** The fewest that hold the type. */
    public static BitVector of(ValueType type) {
        return new BitVector(type.bits(), type.isSigned());
    }

    /** It must have at most 64 bits, or 63 if it is unsigned. */
    long low() {
        return signed ? -1L << bits - 1 : 0;
    }

    long high() {
        return signed ? ~low() : ~(-1L << bits);
    }

    /** A value's bits, the highest first. */
    public String digits(long value) {
        StringBuilder digits = new StringBuilder();
        for (int bit = bits - 1; bit >= 0; bit--) {
            digits.append(value >> Math.min(bit, Long.SIZE - 1) & 1);
        }
        return digits.toString();
    }
}
