package org.lelang.backends.text;

import java.util.OptionalLong;
import java.util.function.Supplier;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * A number that an operation reads.
 *
 * @param name where the target holds it, in its representation of the type; of no meaning for a constant
 */
public record Operand(String name, ValueType type, OptionalLong constant) {
    public static Operand named(String name, ValueType type) {
        return new Operand(name, type, OptionalLong.empty());
    }

    /** Only the kind of the type counts. */
    public static Operand of(ValueType type, long value) {
        return new Operand("", type.only(value), OptionalLong.of(value));
    }

    public static Operand of(long integer) {
        return of(ValueType.WIDEST, integer);
    }

    /** The number behind a literal, which is asked for its name unless it is a constant. */
    public static Operand of(Circuit circuit, int literal, Supplier<String> name) {
        return circuit.wordGate(Literal.wire(literal)) instanceof WordGate.Constant known
                ? of(known.type(), known.value())
                : named(name.get(), circuit.type(literal));
    }

    public boolean mayBeZero() {
        return constant.isPresent() ? constant.getAsLong() == 0 : type.contains(0);
    }
}
