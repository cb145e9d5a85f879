package org.lelang.backends.c;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.Operand;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/**
 * A state as a row of bits with no gap: the kinds of fault, the registers of one bit, and then each word register in
 * the fewest bits for the number of its values.
 */
final class PackedState {
    private final Circuit circuit;
    private final int faults;
    /** Where each word register starts, and last where they end. */
    private final int[] starts;

    PackedState(Circuit circuit) {
        this.circuit = circuit;
        faults = circuit.checks().stream()
                .mapToInt(check -> FaultBits.lane(check) + 1)
                .max()
                .orElse(CSource.mayFault(circuit) ? 1 : 0);
        starts = new int[circuit.wordRegisters().size() + 1];
        starts[0] = bit(circuit.registerCount());
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1]
                    + stored(circuit.wordRegisters().get(i - 1).type()).bits();
        }
    }

    int bits() {
        return starts[starts.length - 1];
    }

    int bytes() {
        return Math.max(1, (bits() + Byte.SIZE - 1) / Byte.SIZE);
    }

    int bit(int register) {
        return faults + register;
    }

    int start(int wordRegister) {
        return starts[wordRegister];
    }

    void declare(CodeLines out) {
        out.add("uint8_t opaque[" + bytes() + "];");
    }

    void init(CodeLines out) {
        BitSet set = new BitSet();
        IntStream.range(0, circuit.registerCount())
                .forEach(register -> set.set(bit(register), circuit.initial(register)));
        for (int i = 0; i < circuit.wordRegisters().size(); i++) {
            WordRegister register = circuit.wordRegisters().get(i);
            int start = starts[i];
            BitSet.valueOf(new long[] {register.initial() - offset(register.type())}).stream()
                    .forEach(bit -> set.set(start + bit));
        }
        byte[] bytes = Arrays.copyOf(set.toByteArray(), bytes());
        CSource.fill(
                out,
                "state->opaque",
                IntStream.range(0, bytes.length).mapToLong(i -> bytes[i] & 0xFF).toArray());
    }

    Optional<String> faults() {
        return faults == 0 ? Optional.empty() : Optional.of("state->opaque[0] & " + Expression.hex((1 << faults) - 1));
    }

    /** The value of a word register that starts at a bit of these bytes. */
    static String read(CNumbers numbers, ValueType type, String bytes, String at) {
        ValueType stored = stored(type);
        String bits = numbers.helpers().call("get_" + suffix(type), bytes, at, Integer.toString(stored.bits()));
        if (type.isReal()) {
            return numbers.helpers().call("of_bits", bits);
        }
        return offset(type) == 0
                ? bits
                : numbers.apply(type, Operator.ADD, Operand.named(bits, stored), Operand.of(offset(type)));
    }

    /** The statement that writes one. The value has the register's type. */
    static String write(CNumbers numbers, ValueType type, String at, String value) {
        ValueType stored = stored(type);
        String bits = value;
        if (type.isReal()) {
            bits = numbers.helpers().call("to_bits", value);
        } else if (offset(type) != 0) {
            bits = numbers.apply(
                    stored,
                    Operator.SUBTRACT,
                    Operand.named("(" + CType.of(type) + ")" + value, type),
                    Operand.of(offset(type)));
        }
        return numbers.helpers().call("put_" + suffix(type), "state->opaque", at, Integer.toString(stored.bits()), bits)
                + ";";
    }

    private static String suffix(ValueType type) {
        return (type.isReal() ? CType.UINT64 : CType.of(stored(type))).suffix();
    }

    private static ValueType stored(ValueType type) {
        return type.isReal() ? type : ValueType.range(0, type.high() - offset(type));
    }

    /** What is taken from a value before it is stored. A count then starts as zeros, which take no code to set. */
    private static long offset(ValueType type) {
        return type.isInteger() ? type.low() : 0;
    }
}
